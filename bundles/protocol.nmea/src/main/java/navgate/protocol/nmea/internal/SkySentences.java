package navgate.protocol.nmea.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.code;
import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.group;
import static navgate.codec.sentence.Fields.hex;
import static navgate.codec.sentence.Fields.integer;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.sentence.Field;
import navgate.codec.sentence.SentenceLayout;

/** The standard sentences about satellites. */
final class SkySentences {
  /** Since NMEA 4.10. */
  private static final Field SYSTEM =
      hex("system")
          .named(1, "GPS")
          .named(2, "GLONASS")
          .named(3, "Galileo")
          .named(4, "BeiDou")
          .named(5, "QZSS")
          .named(6, "NavIC");

  static final SentenceLayout GSA =
      SentenceLayout.sparse(
              // The Axiom and MS1 manuals swap the tables of these two.
              code("selection").named("M", "manual").named("A", "automatic"),
              integer("mode").range(1, 3),
              integer("used").digits(2).range(1, 999).repeated(12).orAnyNumberBefore(3),
              dop("pdop"),
              dop("hdop"),
              dop("vdop"))
          .withTail(SYSTEM);

  static final SentenceLayout GSV =
      SentenceLayout.sparse(
              integer("sentences").range(1, 99),
              integer("sentence").range(1, 99),
              integer("inView").digits(2).range(0, 999),
              group(
                      "satellites",
                      integer("prn").digits(2).range(1, 999),
                      integer("elevation").digits(2).unit("deg").range(-90, 90).optional(),
                      integer("azimuth").digits(3).unit("deg").range(0, 359).optional(),
                      integer("cn0").digits(2).unit("dB-Hz").range(0, 99).optional())
                  .repeatedToEnd(4))
          // Only Quectel's PQ talker names the system here.
          .withTail(hex("signal").range(0, 15), SYSTEM)
          .mayEndAfter("inView");

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output("GSA", "activeSatellites", "Fix mode, satellites used and DOPs (TIM 2.2.3)", GSA),
          output(
              "GSV", "satellitesInView", "Up to four of the satellites in view (TIM 2.2.4)", GSV));

  private SkySentences() {}

  private static Field dop(String name) {
    return decimal(name).decimals(1, 2).range(0, 9999);
  }
}
