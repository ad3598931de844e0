package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.u16;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages about satellites and the channels that track them. */
final class SatelliteMessages {
  static final int CHANNELS = 12;

  /** 51 words, as its rows add up to; the table's heading says 55. */
  static final Layout CHANNEL_SUMMARY =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          CommonFields.MEASUREMENT_SEQUENCE,
          CommonFields.GPS_TIME,
          group(
                  "channels",
                  bits(
                      "state",
                      2,
                      flag("used", 0),
                      flag("ephemerisAvailable", 1),
                      flag("measurementValid", 2),
                      flag("dgpsAvailable", 3)),
                  u16("prn").range(0, 32),
                  u16("cn0").unit("dB-Hz").range(0, 60))
              .repeated(CHANNELS));

  static final Layout VISIBLE =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          dop("bestGdop"),
          dop("bestPdop"),
          dop("bestHdop"),
          dop("bestVdop"),
          dop("bestTdop"),
          // All twelve entries are sent, but only this many mean anything.
          u16("visibleCount").range(0, CHANNELS),
          group(
                  "satellites",
                  u16("prn").range(0, 32),
                  s16("azimuth").per(1e4).unit("rad").range(-Math.PI, Math.PI),
                  s16("elevation").per(1e4).unit("rad").range(-Math.PI / 2, Math.PI / 2))
              .repeated(CHANNELS));

  private SatelliteMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "1002",
            "channelSummary",
            "Each channel's satellite, state and signal strength (Table II-4)",
            CHANNEL_SUMMARY),
        output(
            "1003",
            "visibleSatellites",
            "Where the satellites are, and the best DOPs they allow (Table II-5)",
            VISIBLE));
  }

  private static Scalar dop(String name) {
    return s16(name).per(100).range(0, 99);
  }
}
