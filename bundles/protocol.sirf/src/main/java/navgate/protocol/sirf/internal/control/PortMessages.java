package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.bytesToEnd;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that set a serial port's line, protocol and output. */
final class PortMessages {
  private static final int UARTS = 4;

  private static final Scalar BAUD =
      u32("baud").oneOf(1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200);
  private static final Scalar DATA_BITS = u8("dataBits").oneOf(7, 8).orElse(8);
  private static final Scalar PARITY = u8("parity").names("none", "odd", "even").orElse("none");

  private static final Layout LINE =
      Layout.bigEndian(BAUD, DATA_BITS, u8("stopBits").range(0, 1).orElse(1), PARITY, reserved(1));

  /** The manuals fill the line settings of an unused port with zeros. */
  private static final Layout ALL_PORTS =
      Layout.bigEndian(
          group(
                  "ports",
                  u8("port").range(0, UARTS - 1).named(0xFF, "unchanged"),
                  portProtocol("input"),
                  portProtocol("output"),
                  BAUD.oneOf(0),
                  DATA_BITS.oneOf(0),
                  u8("stopBits").range(0, 2).orElse(1),
                  PARITY,
                  reserved(2))
              .repeated(UARTS));

  /** The TIM has only the first two modes, and applies the period in both. */
  private static final Layout MESSAGE_RATE =
      Layout.bigEndian(
          u8("mode")
              .names(
                  "one", "sendNow", "all", "defaultNavigation", "defaultDebug", "navigationDebug")
              .orElse("one"),
          u8("messageId"),
          u8("period").unit("s").range(0, 30),
          reserved(4));

  private PortMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input(
            "134",
            "setSerialPort",
            "Sets the line of the port that speaks SiRF binary (Table 2-17)",
            LINE),
        setProtocol(
                "Table 2-18",
                u8("protocol")
                    .names(
                        "none",
                        "binary",
                        "nmea",
                        "ascii",
                        "rtcm",
                        "user1",
                        "sirfLoc",
                        "statistics"))
            .only(SIRF_GSW),
        setProtocol(
                "TIM Table 3-89", u8("protocol").names("binary", "nmea", "ascii", "rtcm", "user1"))
            .only(UBLOX_TIM),
        setProtocol("Axiom Table 1.9", u8("protocol").names("binary", "nmea").named(4, "axiom"))
            .only(AXIOM),
        input("145", "setDgpsPort", "Sets the line of the port that takes RTCM (Table 2-30)", LINE),
        input(
                "165",
                "setUarts",
                "Sets the protocol and line of all four ports (Table 2-42)",
                ALL_PORTS)
            .only(SIRF_GSW, UBLOX_TIM, UBLOX_MS1),
        input(
                "166",
                "setMessageRate",
                "Sets how often a message is sent; a period of 0 stops it (Table 2-43)",
                MESSAGE_RATE)
            .only(SIRF_GSW, UBLOX_TIM),
        input(
                "182",
                "obsoleteUartSetUp",
                "Has no published layout; on a TIM this ID erases the log (Table 2-1)",
                Layout.bigEndian(bytesToEnd("data")))
            .only(SIRF_GSW));
  }

  private static Declaration<Layout> setProtocol(String source, Scalar protocol) {
    return input(
        "135",
        "setProtocol",
        "Switches to another protocol (" + source + ")",
        Layout.bigEndian(protocol));
  }

  /** Unlike MID 135, every dialect uses these codes. Only the MS1 has the last three. */
  private static Scalar portProtocol(String name) {
    return u8(name)
        .names("binary", "nmea", "ascii", "rtcm", "user1", "none", "user2", "user3", "user4");
  }
}
