package navgate.protocol.axiom.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.List;
import navgate.api.bytes.ByteView;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** The messages that carry a logger's history. */
final class HistoryMessages {
  static final int RECORD_LENGTH = 18;
  static final int HEADER_WORD_LENGTH = 2;

  private static final Field RECORD_LIST =
      group(
              "records",
              packedTime("time"),
              // The manual prints 2^24 and 2^23 as 224 and 223.
              s32("latitude").per(1 << 24).unit("deg").range(-90, 90),
              s32("longitude").per(1 << 23).unit("deg").range(-180, 180),
              numberSet("prns", 4, 1),
              u8("speed").per(2).unit("m/s"),
              bits(
                  "status",
                  1,
                  flag("valid", 0),
                  flag("unfilteredForDgps", 1),
                  flag("input1Low", 2),
                  flag("input2Low", 3),
                  flag("input3Low", 4),
                  flag("input4Low", 5),
                  flag("stopped", 7)))
          .repeatedToEnd();

  static final Layout RECORDS =
      Layout.littleEndian(RECORD_LIST).onlyWhen(payload -> !hasHeaderWord(payload));

  private static final Layout HEADED_RECORDS =
      Layout.littleEndian(u16("header"), RECORD_LIST).onlyWhen(HistoryMessages::hasHeaderWord);

  private HistoryMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "SF",
            "historyRecords",
            "Logged positions, each with its time and status (Table 3.6)",
            RECORDS),
        output(
            "SF",
            "headedHistoryRecords",
            "Logged positions that follow an undefined header word (Table 3.6)",
            HEADED_RECORDS));
  }

  /**
   * An assumption. The table has bare records, but the manual's sample header announces 40 bytes,
   * and its other payloads start with such a word.
   */
  static boolean hasHeaderWord(ByteView payload) {
    int over = payload.length() % RECORD_LENGTH;
    return over == 2 || over == 4;
  }

  /** Unsigned, although the manual's sample code would go negative late in the week. */
  static Field packedTime(String name) {
    return bits(
        name,
        4,
        unsignedBits("timeOfWeek", 0, 22).per(4).unit("s").range(0, 604_799.75),
        unsignedBits("week", 22, 10));
  }
}
