package navgate.protocol.nmea.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.codec.sentence.Cursor;

/** Hands each standard sentence to the fix mapping and the sky assembly. */
final class NmeaDecoder implements Decoder {
  private final Observations observations;
  private final Cursor cursor = new Cursor();
  private final FixMapper fixes;
  private final SkyAssembler sky;

  NmeaDecoder(Observations observations) {
    this.observations = observations;
    fixes = new FixMapper(observations::dialect);
    sky = new SkyAssembler(observations);
  }

  @Override
  public Outcome decode(ByteView frame) {
    cursor.open(frame);
    if (cursor.is("GSV")) {
      return cursor.split(SkySentences.GSV) && sky.gsv(cursor) ? Outcome.KNOWN : Outcome.DAMAGED;
    }
    if (cursor.is("GSA")) {
      return cursor.split(SkySentences.GSA) ? activeSatellites() : Outcome.DAMAGED;
    }
    if (cursor.is("GGA")) {
      return cursor.split(FixSentences.GGA) ? timed(fixes.gga(cursor)) : Outcome.DAMAGED;
    }
    if (cursor.is("RMC")) {
      return cursor.split(FixSentences.RMC) ? timed(fixes.rmc(cursor)) : Outcome.DAMAGED;
    }
    return Outcome.UNKNOWN;
  }

  @Override
  public void pause() {
    sky.pause();
  }

  private Outcome activeSatellites() {
    sky.gsa(cursor);
    observations.fix(fixes.gsa(cursor));
    return Outcome.KNOWN;
  }

  /** The sky goes first, so that the view of the cycle that is over gets that cycle's time. */
  private Outcome timed(FixPart part) {
    sky.timed(part);
    observations.fix(part);
    return Outcome.KNOWN;
  }
}
