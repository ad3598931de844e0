package navgate.protocol.axiom.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** The messages that set up a logger and steer a download. */
final class ControlMessages {
  /** The manual never defines this word. */
  private static final Field HEADER = u16("header").orElse(0);

  private static final Layout EMPTY = Layout.littleEndian();

  /** Any one of the conditions logs a record. */
  private static final Layout INTERVAL =
      Layout.littleEndian(
          HEADER,
          trigger("interval", "s", 1),
          trigger("distance", "m", 10),
          // The manual calls it unused.
          trigger("stopTime", "s", 1),
          trigger("speedLimit", "m/s", 10),
          reserved(2));

  /** The field has 32 bits, but a frame's header has only 16 for the ID. */
  private static final Layout MOBILE_ID =
      Layout.littleEndian(HEADER, u32("mobileId").range(0, 0xFFFF));

  private static final Layout STATISTICS =
      Layout.littleEndian(
          HEADER,
          HistoryMessages.packedTime("start"),
          HistoryMessages.packedTime("end"),
          u16("records"));

  private ControlMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input("RL", "pollLogStatistics", "Asks what the log holds (Table 3.1)", EMPTY),
        // The manual's sample conversation calls it RQ.
        input("RP", "requestHistory", "Asks for the whole log (Table 3.1)", EMPTY),
        input("CH", "clearHistory", "Erases the log (Table 3.1)", EMPTY),
        input("HI", "setHistoryInterval", "Chooses when records are logged (Table 3.2)", INTERVAL),
        input("MI", "setMobileId", "Sets the ID in the unit's frames (Table 3.3)", MOBILE_ID),
        output(
            "LS",
            "logStatistics",
            "The log's time span and number of records (Table 3.5)",
            STATISTICS),
        output(
            "SC",
            "historyComplete",
            "Ends a download (Table 3.7)",
            Layout.littleEndian(HEADER, u16("sequence"))),
        output("FO", "ok", "The unit is ready, or has taken a message (Table 3.8)", EMPTY),
        input("FO", "ok", "The host is ready, or has taken a message (Table 3.8)", EMPTY));
  }

  private static Field trigger(String name, String unit, int least) {
    return u16(name).unit(unit).range(least, 0xFFFF).named(0, "off").orElse("off");
  }
}
