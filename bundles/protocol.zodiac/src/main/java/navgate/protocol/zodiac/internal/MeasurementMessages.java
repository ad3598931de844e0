package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.signed;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.unsigned;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** The messages with raw measurements, their corrections and the time mark. */
final class MeasurementMessages {
  /** The tracking loops count in fiftieths of a second, a bit of the navigation message. */
  private static final int TICKS_PER_SECOND = 50;

  static final Layout DGPS_STATUS =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          bits("status", 2, flag("stationUnhealthy", 0), flag("disabled", 1)),
          u16("station").range(0, 1023),
          u16("age").unit("s").range(0, 999),
          // All twelve entries are sent, but only this many mean anything.
          u16("correctionCount").range(0, SatelliteMessages.CHANNELS),
          bits(
                  "corrections",
                  2,
                  unsignedBits("prn", 0, 6).range(0, 32),
                  flag("noEphemeris", 6),
                  flag("noCorrections", 7),
                  flag("udreTooHigh", 8),
                  flag("unhealthy", 9),
                  flag("declaredUnhealthy", 10),
                  flag("stale", 11),
                  flag("iodeMismatch", 12))
              .repeated(SatelliteMessages.CHANNELS));

  private static final Layout CHANNEL_MEASUREMENTS =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          CommonFields.MEASUREMENT_SEQUENCE,
          group(
                  "channels",
                  signed("pseudorange", 6).per(1000).unit("m"),
                  s32("pseudorangeRate").per(1000).unit("m/s"),
                  signed("carrierPhase", 6).per(1000).unit("m"),
                  signed("carrierPhaseBias", 6).per(1000).unit("m"),
                  u16("phaseBiasCount"))
              .repeated(SatelliteMessages.CHANNELS));

  private static final Layout MEASUREMENT_TIME_MARK =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          s32("timeOfWeek").per(TICKS_PER_SECOND).unit("s").range(0, 604_799.98),
          s32("timeOffset").per(0x1p29 * TICKS_PER_SECOND).unit("s").range(-0.02, 0.02),
          bits("timeStatus", 2, flag("handOverWordDecoded", 2)),
          reserved(22),
          group(
                  "channels",
                  u16("wordIndex").range(0, 9),
                  bits(
                      "status",
                      2,
                      flag("weakSignal", 0),
                      flag("highPhaseChange", 1),
                      flag("parityErrors", 2),
                      flag("bitSyncUnknown", 5),
                      flag("frameSyncUnknown", 6),
                      flag("zCountUnknown", 7)),
                  bits("tracking", 2, unsignedBits("preDetectionInterval", 0, 5).range(1, 20)),
                  s16("prn").range(0, 32),
                  s16("cn0").per(256).unit("dB-Hz"),
                  // The table's divisor of 5 has lost a digit: its note 12 and its range both need
                  // 50.
                  unsigned("codePhase", 6).per(0x1p45 * TICKS_PER_SECOND).unit("s"),
                  unsigned("carrierPhase", 6).per(0x1p45 * TICKS_PER_SECOND).unit("s"),
                  s32("carrierVelocity").per(0x1p45).unit("s/s"),
                  u16("codePhaseDeviation").per(0x1p19 * TICKS_PER_SECOND).unit("s"),
                  u16("carrierPhaseDeviation").per(0x1p19 * TICKS_PER_SECOND).unit("s"),
                  bits(
                          "words",
                          4,
                          unsignedBits("data", 0, 30),
                          flag("valid", 30),
                          flag("parityError", 31))
                      .repeated(2))
              .repeated(SatelliteMessages.CHANNELS));

  static final Layout UTC_TIME_MARK =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          reserved(10),
          u32("utcTimeOfWeek").unit("s").range(0, 604_799),
          group("utcOffset", s16("seconds").unit("s").range(0, 32_767), CommonFields.nanoseconds()),
          bits("status", 2, flag("valid", 0), flag("synchronizedToUtc", 1)));

  private MeasurementMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output("1005", "dgpsStatus", "The last differential corrections (Table II-6)", DGPS_STATUS),
        output(
            "1007",
            "channelMeasurements",
            "Each channel's pseudorange and carrier phase (Table II-7)",
            CHANNEL_MEASUREMENTS),
        output(
            "1102",
            "measurementTimeMark",
            "Raw phases and navigation data words (Table II-11)",
            MEASUREMENT_TIME_MARK),
        output(
            "1108",
            "utcTimeMark",
            "The time of the next pulse, and how far GPS time is ahead of UTC (section 2.1.11)",
            UTC_TIME_MARK));
  }
}
