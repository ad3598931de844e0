package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.nmea.SirfSentences.HARDWARE_STATUS;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.protocol.sirf.internal.AntennaStatus;
import navgate.protocol.sirf.internal.Dialects;

/** Reports what the {@code $PSRF} sentences say. */
final class SirfSentenceDecoder implements Decoder {
  private static final Column ANTENNA = HARDWARE_STATUS.column("antenna");
  private static final Column AGC = HARDWARE_STATUS.column("agc");

  private final Observations observations;
  private final Cursor cursor = new Cursor();

  SirfSentenceDecoder(Observations observations) {
    this.observations = observations;
  }

  @Override
  public Outcome decode(ByteView frame) {
    if (!cursor.open(frame).is("PSRF161")) {
      return Outcome.UNKNOWN;
    }
    if (!cursor.split(HARDWARE_STATUS)) {
      return Outcome.DAMAGED;
    }
    observations.recognise(Dialects.UBLOX_TIM);
    Hardware facts = AntennaStatus.toHardware(cursor.integer(ANTENNA), cursor.integer(AGC));
    if (!facts.equals(Hardware.UNKNOWN)) {
      observations.hardware(facts);
    }
    return Outcome.KNOWN;
  }
}
