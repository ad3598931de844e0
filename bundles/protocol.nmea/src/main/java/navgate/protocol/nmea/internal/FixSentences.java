package navgate.protocol.nmea.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.code;
import static navgate.codec.sentence.Fields.date;
import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.integer;
import static navgate.codec.sentence.Fields.latitude;
import static navgate.codec.sentence.Fields.literal;
import static navgate.codec.sentence.Fields.longitude;
import static navgate.codec.sentence.Fields.text;
import static navgate.codec.sentence.Fields.time;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.sentence.Field;
import navgate.codec.sentence.SentenceLayout;

/** The standard sentences that state position, velocity and time. */
final class FixSentences {
  /** Since NMEA 2.3. */
  private static final Field MODE =
      code("mode")
          .named("A", "autonomous")
          .named("D", "differential")
          .named("E", "estimated")
          .named("F", "rtkFloat")
          .named("M", "manual")
          .named("N", "invalid")
          .named("P", "precise")
          .named("R", "rtkFixed")
          .named("S", "simulated");

  /** Since NMEA 4.10. */
  private static final Field NAVIGATION_STATUS =
      code("navigationStatus")
          .named("S", "safe")
          .named("C", "caution")
          .named("U", "unsafe")
          .named("V", "notProvided");

  static final SentenceLayout GGA =
      SentenceLayout.sparse(
              time("time"),
              latitude("lat", 4),
              longitude("lon", 4),
              integer("quality")
                  .names(
                      "invalid",
                      "gps",
                      "dgps",
                      "pps",
                      "rtkFixed",
                      "rtkFloat",
                      "deadReckoning",
                      "manual",
                      "simulated",
                      "sbas"),
              integer("satsUsed").digits(2).range(0, 99),
              decimal("hdop").decimals(1, 2).range(0, 9999),
              decimal("altitude").decimals(1, 3).unit("m"),
              literal("M"),
              decimal("geoidSeparation").decimals(1, 3).unit("m"),
              literal("M"),
              decimal("dgpsAge").decimals(0, 1).unit("s").range(0, 9999),
              integer("dgpsStation").digits(4).range(0, 4095))
          .mayEndAfter("geoidSeparation");

  static final SentenceLayout RMC =
      SentenceLayout.sparse(
              time("time"),
              code("valid").bool("A", "V"),
              latitude("lat", 4),
              longitude("lon", 4),
              speed("speed", "kn"),
              bearing("track"),
              date("date"),
              decimal("magneticVariation")
                  .decimals(1, 2)
                  .unit("deg")
                  .range(0, 180)
                  .signedBy('E', 'W'))
          .withTail(MODE, NAVIGATION_STATUS)
          // SiRFstar II leaves out the direction of the magnetic variation.
          .mayEndAfter("date");

  static final SentenceLayout GLL =
      SentenceLayout.sparse(
              latitude("lat", 4), longitude("lon", 4), time("time"), code("valid").bool("A", "V"))
          .withTail(MODE)
          // Before NMEA 2.0 it has neither time nor status.
          .mayEndAfter("lon");

  static final SentenceLayout GNS =
      SentenceLayout.sparse(
              time("time"),
              latitude("lat", 4),
              longitude("lon", 4),
              // One mode letter for each constellation, in the order of the system IDs.
              text("modes", 16),
              integer("satsUsed").digits(2).range(0, 99),
              decimal("hdop").decimals(1, 2).range(0, 9999),
              decimal("altitude").decimals(1, 3).unit("m"),
              decimal("geoidSeparation").decimals(1, 3).unit("m"),
              decimal("dgpsAge").decimals(0, 1).unit("s").range(0, 9999),
              integer("dgpsStation").digits(4).range(0, 4095))
          .withTail(NAVIGATION_STATUS)
          .mayEndAfter("geoidSeparation");

  static final SentenceLayout VTG =
      SentenceLayout.sparse(
              bearing("track"),
              literal("T"),
              bearing("magneticTrack"),
              literal("M"),
              speed("speed", "kn"),
              literal("N"),
              speed("speedKmh", "km/h"),
              literal("K"))
          .withTail(MODE)
          .mayEndAfter("speedKmh");

  /** The early form, without unit letters. */
  static final SentenceLayout OLD_VTG =
      SentenceLayout.sparse(
          bearing("track"),
          bearing("magneticTrack"),
          speed("speed", "kn"),
          speed("speedKmh", "km/h"));

  static final SentenceLayout ZDA =
      SentenceLayout.sparse(
              time("time"),
              integer("day").digits(2).range(1, 31),
              integer("month").digits(2).range(1, 12),
              integer("year").digits(4).range(0, 9999),
              integer("zoneHours").digits(2).unit("h").range(-14, 14),
              integer("zoneMinutes").digits(2).unit("min").range(-59, 59))
          .mayEndAfter("year");

  static final SentenceLayout GST =
      SentenceLayout.sparse(
          time("time"),
          deviation("rangeRms"),
          deviation("semiMajor"),
          deviation("semiMinor"),
          decimal("orientation").decimals(1, 4).unit("deg").range(-360, 360),
          deviation("latError"),
          deviation("lonError"),
          deviation("altitudeError"));

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output("GGA", "fixData", "Time, position and quality of the fix (TIM 2.2.1)", GGA),
          output(
              "RMC",
              "recommendedMinimum",
              "Date, time, position, speed and track (TIM 2.2.6)",
              RMC),
          output("GLL", "geographicPosition", "Position and its time", GLL),
          output("GNS", "gnssFixData", "Time, position and each constellation's mode", GNS),
          output("VTG", "trackAndSpeed", "Track and speed over the ground", VTG),
          output("VTG", "oldTrackAndSpeed", "Track and speed, without unit letters", OLD_VTG),
          output("ZDA", "timeAndDate", "Time, date and local time zone", ZDA),
          output("GST", "errorStatistics", "Standard deviations of the position", GST));

  private FixSentences() {}

  private static Field speed(String name, String unit) {
    return decimal(name).decimals(1, 3).unit(unit).range(0, 99_999);
  }

  private static Field bearing(String name) {
    return decimal(name).decimals(1, 2).unit("deg").range(0, 360);
  }

  private static Field deviation(String name) {
    return decimal(name).decimals(1, 4).unit("m").range(0, 1e9);
  }
}
