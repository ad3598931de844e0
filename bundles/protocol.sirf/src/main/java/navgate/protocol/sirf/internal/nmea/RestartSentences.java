package navgate.protocol.sirf.internal.nmea;

import static navgate.codec.Declaration.input;
import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.integer;
import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.sentence.Field;
import navgate.codec.sentence.Numeric;
import navgate.codec.sentence.SentenceLayout;

/** The {@code $PSRF} sentences that restart a receiver, perhaps from a known place and time. */
final class RestartSentences {
  private static final Numeric RESET =
      integer("reset").named(1, "hot").named(2, "warm").named(3, "warmWithData").named(4, "cold");

  private static final Field STAR_II_RESET = RESET.named(8, "factory");

  /** SiRFstar I has three bits here, which give the named codes the same meanings. */
  private static final Field STAR_I_RESET = RESET.range(0, 7);

  /** Zero stands for the last value that the receiver saved. */
  private static final Field CLOCK_OFFSET = integer("clockOffset").unit("Hz").orElse(0);

  private static final Field TIME_OF_WEEK =
      integer("timeOfWeek").unit("s").range(0, 604_799).orElse(0);
  private static final Field WEEK = integer("week").range(0, 65_535).orElse(0);
  private static final Field CHANNELS = integer("channels").range(1, 12).orElse(12);

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          earthCentred(STAR_II_RESET, "TIM Table 2-18").only(SIRF_GSW, UBLOX_TIM),
          earthCentred(STAR_I_RESET, "GPS-MS1 Table 2.12").only(UBLOX_MS1, AXIOM),
          geodetic(STAR_II_RESET, "TIM Table 2-23").only(SIRF_GSW, UBLOX_TIM),
          geodetic(STAR_I_RESET, "GPS-MS1 Table 2.17").only(UBLOX_MS1, AXIOM));

  private RestartSentences() {}

  private static Declaration<SentenceLayout> earthCentred(Field reset, String table) {
    return input(
        "PSRF101",
        "initialize",
        "Restarts, given an earth-centred position and the time (" + table + ")",
        SentenceLayout.of(
            metres("x"),
            metres("y"),
            metres("z"),
            CLOCK_OFFSET,
            TIME_OF_WEEK,
            WEEK,
            CHANNELS,
            reset));
  }

  private static Declaration<SentenceLayout> geodetic(Field reset, String table) {
    return input(
        "PSRF104",
        "initializeGeodetic",
        "Restarts, given latitude, longitude and the time (" + table + ")",
        SentenceLayout.of(
            degrees("latitude", 90),
            degrees("longitude", 180),
            decimal("altitude").decimals(0, 2).unit("m").orElse(0),
            CLOCK_OFFSET,
            TIME_OF_WEEK,
            WEEK,
            CHANNELS,
            reset));
  }

  private static Field metres(String name) {
    return integer(name).unit("m").orElse(0);
  }

  private static Field degrees(String name, int limit) {
    return decimal(name).decimals(0, 7).unit("deg").range(-limit, limit);
  }
}
