package navgate.protocol.nmea.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.code;
import static navgate.codec.sentence.Fields.date;
import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.integer;
import static navgate.codec.sentence.Fields.latitude;
import static navgate.codec.sentence.Fields.literal;
import static navgate.codec.sentence.Fields.longitude;
import static navgate.codec.sentence.Fields.time;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.sentence.SentenceLayout;

/** The standard sentences that state position, velocity and time. */
final class FixSentences {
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
              decimal("speed").decimals(1, 3).unit("kn").range(0, 99_999),
              decimal("track").decimals(1, 2).unit("deg").range(0, 360),
              date("date"),
              decimal("magneticVariation")
                  .decimals(1, 2)
                  .unit("deg")
                  .range(0, 180)
                  .signedBy('E', 'W'))
          .withTail(
              code("mode")
                  .named("A", "autonomous")
                  .named("D", "differential")
                  .named("E", "estimated")
                  .named("F", "rtkFloat")
                  .named("M", "manual")
                  .named("N", "invalid")
                  .named("P", "precise")
                  .named("R", "rtkFixed")
                  .named("S", "simulated"),
              code("navigationStatus")
                  .named("S", "safe")
                  .named("C", "caution")
                  .named("U", "unsafe")
                  .named("V", "notProvided"))
          // SiRFstar II leaves out the direction of the magnetic variation.
          .mayEndAfter("date");

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output("GGA", "fixData", "Time, position and quality of the fix (TIM 2.2.1)", GGA),
          output(
              "RMC",
              "recommendedMinimum",
              "Date, time, position, speed and track (TIM 2.2.6)",
              RMC));

  private FixSentences() {}
}
