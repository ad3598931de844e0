package navgate.protocol.sirf.internal.nmea;

import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.integer;
import static navgate.codec.sentence.Fields.text;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.sentence.SentenceLayout;
import navgate.protocol.sirf.internal.AntennaStatus;
import navgate.protocol.sirf.internal.Dialects;

/** The {@code $PSRF} sentences that a receiver sends. */
final class SirfSentences {
  static final SentenceLayout HARDWARE_STATUS =
      SentenceLayout.of(
          integer("antenna").digits(2).names(AntennaStatus.names()),
          integer("agc").digits(2).range(0, AntennaStatus.MAX_AGC));

  /** Only u-blox's firmware adds the second field. */
  static final SentenceLayout OK_TO_SEND =
      SentenceLayout.of(integer("ready").bool()).withTail(integer("continuous").bool());

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output(
              "PSRF150",
              "okToSend",
              "Whether the receiver is awake to take input (TIM 2.2.9)",
              OK_TO_SEND),
          output(
              "PSRFTXT",
              "startupText",
              "A line of the start-up banner, such as the version (in no manual)",
              SentenceLayout.sparse(text("text", 1000))),
          output(
                  "PSRF161",
                  "hardwareStatus",
                  "Antenna status and gain (TIM 2.2.10)",
                  HARDWARE_STATUS)
              .only(Dialects.UBLOX_TIM));

  private SirfSentences() {}
}
