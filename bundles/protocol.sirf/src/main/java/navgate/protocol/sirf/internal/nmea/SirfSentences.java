package navgate.protocol.sirf.internal.nmea;

import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.integer;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.sentence.SentenceLayout;
import navgate.protocol.sirf.internal.AntennaStatus;
import navgate.protocol.sirf.internal.Dialects;

/** The tables of the {@code $PSRF} sentences. */
final class SirfSentences {
  static final SentenceLayout HARDWARE_STATUS =
      SentenceLayout.of(
          integer("antenna").digits(2).names(AntennaStatus.names()),
          integer("agc").digits(2).range(0, AntennaStatus.MAX_AGC));

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output(
                  "PSRF161",
                  "hardwareStatus",
                  "Antenna status and gain (TIM 2.2.10)",
                  HARDWARE_STATUS)
              .only(Dialects.UBLOX_TIM));

  private SirfSentences() {}
}
