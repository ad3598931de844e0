package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.u16;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** The messages about the two serial ports. Port 1 is the host's. */
final class PortMessages {
  /** A baud rate of 0 is a custom one: the CPU clock / (16 * preScale * 2^postScale). */
  private static final long[] REPORTED_RATES = {
    0, 300, 600, 1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 76_800, 115_200
  };

  /** The table of 1330 misprints 9600 as 6900. */
  private static final long[] SETTABLE_RATES = {0, 300, 600, 1200, 2400, 4800, 9600, 19_200};

  private PortMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "1130",
            "serialPorts",
            "The line settings of both ports (Table II-13)",
            Layout.littleEndian(
                CommonFields.SET_TIME,
                CommonFields.SEQUENCE,
                port("port1", REPORTED_RATES),
                port("port2", REPORTED_RATES))),
        input(
            "1330",
            "setSerialPorts",
            "Changes the line settings of the ports named in apply (Table II-30)",
            Layout.littleEndian(
                CommonFields.SEQUENCE,
                bits("apply", 2, flag("port1", 0), flag("port2", 1)),
                port("port1", SETTABLE_RATES),
                port("port2", SETTABLE_RATES))),
        input(
            "1331",
            "setProtocol",
            "Chooses the protocol of the host port (Table II-31)",
            // The table gives only NMEA's code.
            Layout.littleEndian(
                CommonFields.SEQUENCE, reserved(2), u16("protocol").names("binary", "nmea"))));
  }

  private static Field port(String name, long[] rates) {
    return group(
        name,
        u16("dataBits").standsFor(7, 8).orElse(8),
        u16("stopBits").standsFor(1, 2).orElse(1),
        u16("parity").names("none", "odd", "even").orElse("none"),
        u16("baud").standsFor(rates).orElse(9600),
        u16("preScale").range(0, 255).orElse(0),
        u16("postScale").range(0, 7).orElse(0));
  }
}
