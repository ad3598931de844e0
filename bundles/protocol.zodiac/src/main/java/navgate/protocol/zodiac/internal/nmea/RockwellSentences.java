package navgate.protocol.zodiac.internal.nmea;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.code;
import static navgate.codec.sentence.Fields.date;
import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.flags;
import static navgate.codec.sentence.Fields.group;
import static navgate.codec.sentence.Fields.hex;
import static navgate.codec.sentence.Fields.integer;
import static navgate.codec.sentence.Fields.latitude;
import static navgate.codec.sentence.Fields.longitude;
import static navgate.codec.sentence.Fields.reserved;
import static navgate.codec.sentence.Fields.text;
import static navgate.codec.sentence.Fields.time;
import static navgate.protocol.zodiac.internal.ZodiacProtocol.DIALECT;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.sentence.Field;
import navgate.codec.sentence.SentenceLayout;
import navgate.protocol.zodiac.internal.Health;

/** The tables of the {@code $PRWI} sentences. All vendors' sentences share one set of names. */
final class RockwellSentences {
  static final SentenceLayout SELF_TEST =
      SentenceLayout.sparse(
          group(
              "failures",
              Health.TESTED_PARTS.stream()
                  .map(part -> hex(part).digits(4).range(0, 0xFFFF).optional())
                  .toArray(Field[]::new)),
          integer("port1Errors"),
          integer("port2Errors"),
          integer("port1Bytes"),
          integer("port2Bytes"),
          decimal("version").digits(2).decimals(2));

  static final SentenceLayout RECEIVER_ID =
      SentenceLayout.sparse(
              integer("channels").digits(2),
              text("version", 20),
              text("date", 20),
              flags("options", 4, "minimizeRom", "minimizeRam"),
              reserved())
          .mayEndAfter("options");

  private static final SentenceLayout CHANNEL_STATUS =
      SentenceLayout.sparse(
          group(
                  "channels",
                  integer("prn").digits(2).range(0, 32),
                  flags("state", 1, "used", "ephemerisAvailable", "tracking", "dgpsAvailable"))
              .repeated(12));

  /** An empty field keeps its setting. The manual's example for all sentences lacks the last. */
  private static final SentenceLayout LOG =
      SentenceLayout.of(
              text("sentence", 3),
              code("enabled").bool("A", "V").optional(),
              code("trigger").named("T", "onTime").named("U", "onUpdate").optional(),
              decimal("interval").decimals(0, 3).unit("s").range(0, 65_535).optional(),
              decimal("offset").decimals(0, 3).unit("s").range(0, 60).optional())
          .mayEndAfter("enabled");

  /** An empty field keeps its setting. */
  private static final SentenceLayout INITIALIZATION =
      SentenceLayout.sparse(
          code("reset").bool("A", "V"),
          reserved(),
          reserved(),
          latitude("lat", 3),
          longitude("lon", 3),
          decimal("altitude").decimals(1, 3).unit("m"),
          decimal("speed").decimals(1, 3),
          code("speedUnit").named("M", "m/s").named("N", "knots").named("K", "km/h"),
          decimal("heading").decimals(1, 3).unit("deg").range(0, 360),
          code("headingType").named("T", "true").named("M", "magnetic"),
          time("time"),
          date("date"));

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output(
              "PRWIBIT",
              "rockwellSelfTestResults",
              "The last built-in test; zero is a pass (Zodiac Table III-2)",
              SELF_TEST),
          output(
              "PRWIRID",
              "rockwellReceiverId",
              "The firmware's version and options (Zodiac Table III-7)",
              RECEIVER_ID),
          output(
              "PRWIZCH",
              "rockwellChannelStatus",
              "Each channel's satellite and state (Zodiac Table III-8)",
              CHANNEL_STATUS),
          input(
                  "PRWIIBIT",
                  "rockwellSelfTest",
                  "Runs the built-in test (Zodiac Table III-9)",
                  SentenceLayout.of(reserved()))
              .only(DIALECT),
          input(
                  "PRWIILOG",
                  "rockwellLog",
                  "Schedules a sentence; ??? stands for all (Zodiac Table III-10)",
                  LOG)
              .only(DIALECT),
          input(
                  "PRWIINIT",
                  "rockwellInitialize",
                  "Resets, or gives a position, velocity and time (Zodiac Table III-11)",
                  INITIALIZATION)
              .only(DIALECT),
          input(
                  "PRWIIPRO",
                  "rockwellSetProtocol",
                  "Switches the host port to binary (Zodiac Table III-12)",
                  SentenceLayout.of(
                      reserved(), code("protocol").named("RBIN", "binary").orElse("binary")))
              .only(DIALECT));

  private RockwellSentences() {}
}
