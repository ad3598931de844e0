package navgate.protocol.sirf.internal.status;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.protocol.sirf.internal.Dialects;

/** MID 10. Each error is a message of its own name, and all have the ID {@code 10}. */
public final class ErrorMessages {
  /** The form that every error has. */
  public static final Layout ANY = Layout.bigEndian(u16("errorId"), wordCount(), words());

  private static final String UNLISTED = "unlistedError";
  private static final String BACKUP_CHECKSUM = "backupChecksumFailed";

  private record Listed(int errorId, Declaration<Layout> declaration) {}

  private static final List<Listed> LISTED =
      List.of(
          error(
              2,
              "subframeParityFailed",
              "A subframe failed its parity check (Table 3-16)",
              u32("prn"),
              u32("subframe").range(1, 5)),
          error(
              9,
              "satellitePositionUnknown",
              "An acquired satellite could not be placed (Table 3-18)",
              u32("prn")),
          error(
              10,
              "pseudorangeOutOfRange",
              "A pseudorange gave no time of week (Table 3-20)",
              u32("pseudorange")),
          error(
              11,
              "dopplerOverflow",
              "A range rate gave too large a Doppler shift (Table 3-22)",
              u32("doppler")),
          error(
              12,
              "ephemerisExpired",
              "An ephemeris is over two hours old (Table 3-24)",
              u32("prn"),
              u32("age").unit("s")),
          // Unsigned in the table, but half the Earth has negative coordinates.
          error(
              13,
              "storedPositionBad",
              "The position kept for a cold start is bad (Table 3-26)",
              s32("x"),
              s32("y"),
              s32("z")),
          error(0x1001, "oscillatorLockLost", "The VCO lost its lock (Table 3-28)", u32("vcoLost")),
          error(
              0x1003,
              "falseAcquisitionReset",
              "A false acquisition forced a reset (Table 3-30)",
              u32("inTrackCount")),
          backupChecksum(
              "control flags",
              u32("computedControlChecksum"),
              u32("storedControlChecksum"),
              u32("operatingMode")
                  .named(0, "normal")
                  .named(0x1E51, "test1")
                  .named(0x1E52, "test2")
                  .named(0x1E53, "test3"),
              u32("channelCount").range(0, 12)),
          backupChecksum(
              "clock offset",
              u32("computedClockChecksum"),
              u32("storedClockChecksum"),
              u32("clockOffset")),
          backupChecksum(
              "position and time", u32("computedPositionChecksum"), u32("storedPositionChecksum")),
          error(
              0x1009,
              "realTimeClockInvalid",
              "The real-time clock failed its check (Table 3-34)",
              u32("timeOfWeek").unit("s").range(0, 604_800),
              u32("week")),
          error(
              0x100A, "backupSkippedTooFast", "The position was not saved: too fast (Table 3-36)"),
          error(0x100B, "backupSkippedNoFix", "The position was not saved: no fix (Table 3-38)"),
          error(
              0x2001,
              "bufferAllocationFailed",
              "No UART buffer was free (Table 3-40)",
              u32("uartAllocationError")),
          error(
              0x2002,
              "updateOverrun",
              "The once-a-second task ran late (Table 3-42)",
              u32("overruns"),
              u32("millisecondErrors")),
          error(0x2003, "memoryTestFailed", "The memory test failed (Table 3-44)"),
          new Listed(
              1,
              output(
                      "10",
                      "navigationDataParityFailed",
                      "The 50 bit/s data had bad parity (Axiom Table 1.38)",
                      Layout.bigEndian(u16("errorId").is(1), wordCount(), words()))
                  .only(Dialects.AXIOM)));

  private ErrorMessages() {}

  /** The name of an error ID, whatever words come with it. */
  public static String name(int errorId, Optional<String> dialect) {
    return LISTED.stream()
        .filter(listed -> listed.errorId() == errorId)
        .map(Listed::declaration)
        .filter(declaration -> dialect.map(declaration::existsIn).orElse(true))
        .map(Declaration::name)
        .findFirst()
        .orElse(UNLISTED);
  }

  static List<Declaration<Layout>> declarations() {
    List<Declaration<Layout>> all = new ArrayList<>();
    LISTED.forEach(listed -> all.add(listed.declaration()));
    all.add(output("10", UNLISTED, "An error that no manual describes (Table 3-15)", ANY));
    return all;
  }

  /** The count is not held against the length, since the manuals print it wrong for error 9. */
  private static Listed error(int errorId, String name, String summary, Field... words) {
    return listed(errorId, name, summary, u16("count").orElse(words.length), words);
  }

  /** One error ID with three forms, which the count tells apart. */
  private static Listed backupChecksum(String subject, Field... words) {
    String summary = "The stored " + subject + " failed the check at start-up (TIM Table 3-33)";
    return listed(0x1008, BACKUP_CHECKSUM, summary, u16("count").is(words.length), words);
  }

  /** SiRFstar I numbers its errors differently, so these names are not given to its errors. */
  private static Listed listed(
      int errorId, String name, String summary, Field count, Field[] words) {
    List<Field> fields = new ArrayList<>(List.of(u16("errorId").is(errorId), count));
    fields.addAll(List.of(words));
    Layout layout = Layout.bigEndian(fields.toArray(Field[]::new));
    return new Listed(
        errorId, output("10", name, summary, layout).only(Dialects.SIRF_GSW, Dialects.UBLOX_TIM));
  }

  private static Field wordCount() {
    return u16("count").count();
  }

  private static Field words() {
    return u32("words").repeatedBy("count");
  }
}
