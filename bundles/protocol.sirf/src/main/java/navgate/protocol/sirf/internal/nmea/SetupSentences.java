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

/** The {@code $PSRF} sentences that set up ports, output, datum and power. */
final class SetupSentences {
  private static final Field BAUD = integer("baud").unit("bit/s").oneOf(4800, 9600, 19200, 38400);
  private static final Field DATA_BITS = integer("dataBits").oneOf(7, 8).orElse(8);
  private static final Field STOP_BITS = integer("stopBits").oneOf(0, 1).orElse(1);
  private static final Field PARITY = integer("parity").names("none", "odd", "even").orElse("none");

  private static final Numeric PROTOCOL = integer("protocol").names("sirf", "nmea");

  private static final Numeric SENTENCE =
      integer("sentence").digits(2).names("GGA", "GLL", "GSA", "GSV", "RMC", "VTG");

  /** The TIM's table has its descriptions shuffled, but these codes are right. */
  private static final Numeric TIM_SENTENCE =
      SENTENCE.named(6, "MSS").named(7, "ZDA").named(8, "PSRF150").named(9, "PSRF161");

  /** WGS-84 is 216. */
  private static final SentenceLayout TIM_DATUM = SentenceLayout.of(integer("datum").range(0, 218));

  /** WGS-84 is 217. The parameters count only with datum 0. */
  private static final SentenceLayout AXIOM_DATUM =
      SentenceLayout.of(
          integer("datum").range(0, 219),
          decimal("semiMajorAxis").decimals(1, 3).unit("m").orElse(0),
          decimal("inverseFlattening").decimals(1, 9).orElse(0),
          shift("dx"),
          shift("dy"),
          shift("dz"));

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          serialPort(PROTOCOL, "TIM Table 2-17").only(SIRF_GSW, UBLOX_TIM, UBLOX_MS1),
          serialPort(PROTOCOL.named(2, "axiom"), "Axiom Table 2.2").only(AXIOM),
          input(
              "PSRF102",
              "setDgpsPort",
              "Sets the port that takes RTCM corrections (TIM Table 2-20)",
              SentenceLayout.of(BAUD, DATA_BITS, STOP_BITS, PARITY)),
          sentenceRate(SENTENCE, "GPS-MS1 Table 2.15").only(SIRF_GSW, UBLOX_MS1, AXIOM),
          sentenceRate(TIM_SENTENCE, "TIM Table 2-21").only(UBLOX_TIM),
          input(
              "PSRF105",
              "setDevelopmentData",
              "Switches debugging output on or off (TIM Table 2-24)",
              SentenceLayout.of(integer("enabled").bool())),
          input("PSRF106", "setDatum", "Chooses a datum; WGS-84 is 216 (TIM Table 2-25)", TIM_DATUM)
              .only(UBLOX_TIM),
          input(
                  "PSRF106",
                  "setDatum",
                  "Chooses a datum, or defines one as 0; WGS-84 is 217 (Axiom Table 2.11)",
                  AXIOM_DATUM)
              .only(AXIOM),
          tricklePower(900, "TIM Table 2-26").only(UBLOX_TIM),
          // Axiom states no longest time.
          tricklePower(Integer.MAX_VALUE, "Axiom Table 2.14").only(AXIOM),
          input(
                  "PSRF108",
                  "flashUpdate",
                  "Stops navigating and waits for new firmware (TIM Table 2-27)",
                  SentenceLayout.of())
              .only(UBLOX_TIM));

  private SetupSentences() {}

  private static Declaration<SentenceLayout> serialPort(Field protocol, String table) {
    return input(
        "PSRF100",
        "setSerialPort",
        "Sets the main port's protocol and speed; binary needs 8N1 (" + table + ")",
        SentenceLayout.of(protocol, BAUD, DATA_BITS, STOP_BITS, PARITY));
  }

  private static Declaration<SentenceLayout> sentenceRate(Field sentence, String table) {
    return input(
        "PSRF103",
        "setSentenceRate",
        "Asks for a sentence once, or sets its interval; 0 is off (" + table + ")",
        SentenceLayout.of(
            sentence,
            integer("query").digits(2).bool().orElse(false),
            integer("interval").digits(2).unit("s").range(0, 255),
            integer("checksum").digits(2).bool().orElse(true)));
  }

  private static Declaration<SentenceLayout> tricklePower(int longestOnTime, String table) {
    return input(
        "PSRF107",
        "setTricklePower",
        "Sets a low-power mode; a duty cycle of 100 is continuous (" + table + ")",
        SentenceLayout.of(
            integer("pushToFix").bool().orElse(false),
            decimal("dutyCycle").per(10).unit("%").range(0.1, 100),
            integer("onTime").unit("ms").range(200, longestOnTime).orElse(200)));
  }

  private static Field shift(String name) {
    return integer(name).unit("m").orElse(0);
  }
}
