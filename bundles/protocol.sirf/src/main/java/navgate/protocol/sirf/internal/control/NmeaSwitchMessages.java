package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** MID 129, whose last four sentence slots and baud rates differ in each dialect. */
final class NmeaSwitchMessages {
  private static final Scalar DEBUG = u8("debug").named(2, "unchanged").orElse("unchanged");
  private static final Scalar BAUD = u16("baud").oneOf(4800, 9600, 19_200, 38_400);

  private static final List<Field> COMMON_SLOTS =
      Stream.of(
              slot("gga", 1),
              slot("gll", 0),
              slot("gsa", 1),
              slot("gsv", 5),
              slot("rmc", 1),
              slot("vtg", 0))
          .flatMap(List::stream)
          .toList();

  private NmeaSwitchMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        switchToNmea(
                "Table 2-8",
                DEBUG.names("on", "off"),
                List.of(slot("mss", 0), slot("epe", 0), slot("zda", 0), unusedSlots(1)),
                BAUD.oneOf(1200, 2400, 57_600))
            .only(SIRF_GSW),
        switchToNmea(
                "TIM Table 3-81",
                DEBUG,
                List.of(slot("mss", 0), slot("zda", 0), slot("psrf150", 0), slot("psrf161", 0)),
                BAUD)
            .only(UBLOX_TIM),
        switchToNmea("MS1 Table 1.3", DEBUG, List.of(unusedSlots(4)), BAUD).only(UBLOX_MS1),
        switchToNmea("Axiom Table 1.5", DEBUG, List.of(unusedSlots(4)), BAUD.oneOf(2400))
            .only(AXIOM));
  }

  private static Declaration<Layout> switchToNmea(
      String source, Scalar debug, List<List<Field>> lastSlots, Scalar baud) {
    List<Field> fields = new ArrayList<>();
    fields.add(debug);
    fields.addAll(COMMON_SLOTS);
    lastSlots.forEach(fields::addAll);
    fields.add(baud);
    return input(
        "129",
        "switchToNmea",
        "Switches to NMEA, with each sentence's period or 0 for never (" + source + ")",
        Layout.bigEndian(fields.toArray(Field[]::new)));
  }

  private static List<Field> slot(String sentence, int defaultPeriod) {
    return List.of(
        u8(sentence).unit("s").orElse(defaultPeriod),
        u8(sentence + "Checksum").bool().orElse(true));
  }

  /** Not reserved zeros: the manuals send 00 01, a sentence that is off with its checksum on. */
  private static List<Field> unusedSlots(int count) {
    return IntStream.rangeClosed(1, count)
        .<Field>mapToObj(n -> u16("unused" + n).orElse(1))
        .toList();
  }
}
