package navgate.protocol.nmea.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.api.report.Antenna;
import navgate.api.report.Hardware;
import navgate.codec.sentence.Cursor;
import org.jspecify.annotations.Nullable;

/** Hands each sentence to the part of the decoder that understands it. */
final class NmeaDecoder implements Decoder {
  private final Observations observations;
  private final Cursor cursor = new Cursor();
  private final SkyAssembler sky;
  private final FixReporter fixes;
  private final Supplements supplements;

  NmeaDecoder(Observations observations) {
    this.observations = observations;
    EpochClock clock = new EpochClock();
    sky = new SkyAssembler(observations);
    fixes = new FixReporter(observations, clock, sky);
    supplements = new Supplements(observations, clock);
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
    FixKind kind = FixKind.of(cursor);
    if (kind != null) {
      return cursor.split(kind.layout) ? fix(kind) : Outcome.DAMAGED;
    }
    if (cursor.is("VTG")) {
      return supplements.vtg(cursor) ? Outcome.KNOWN : Outcome.DAMAGED;
    }
    if (cursor.is("ZDA")) {
      return cursor.split(FixSentences.ZDA) ? date() : Outcome.DAMAGED;
    }
    if (cursor.is("GST")) {
      return cursor.split(FixSentences.GST) ? errors() : Outcome.DAMAGED;
    }
    if (cursor.is("DTM")) {
      return DatumSentence.decode(cursor, observations);
    }
    if (cursor.is("TXT")) {
      return cursor.split(AntennaSentences.TXT)
          ? antenna(AntennaSentences.txt(cursor))
          : Outcome.DAMAGED;
    }
    if (cursor.is("PGTOP")) {
      return cursor.split(AntennaSentences.PGTOP)
          ? antenna(AntennaSentences.pgtop(cursor))
          : Outcome.DAMAGED;
    }
    if (cursor.is("PCD")) {
      return cursor.split(AntennaSentences.PCD)
          ? antenna(AntennaSentences.pcd(cursor))
          : Outcome.DAMAGED;
    }
    if (cursor.is("MSS")) {
      return cursor.split(BeaconSentences.MSS) ? beacon() : Outcome.DAMAGED;
    }
    return Outcome.UNKNOWN;
  }

  @Override
  public void pause() {
    sky.pause();
    supplements.pause();
  }

  private Outcome fix(FixKind kind) {
    if (!FixMapper.isSupplement(kind, cursor)) {
      fixes.fix(kind, cursor);
      supplements.afterFix();
    }
    return Outcome.KNOWN;
  }

  private Outcome activeSatellites() {
    sky.gsa(cursor);
    supplements.gsa(cursor);
    fixes.afterGsa();
    return Outcome.KNOWN;
  }

  private Outcome date() {
    fixes.zda(cursor);
    return Outcome.KNOWN;
  }

  private Outcome beacon() {
    BeaconSentences.report(cursor, observations);
    return Outcome.KNOWN;
  }

  private Outcome errors() {
    supplements.gst(cursor);
    return Outcome.KNOWN;
  }

  private Outcome antenna(@Nullable Antenna state) {
    if (state != null) {
      observations.hardware(Hardware.of(Hardware.ANTENNA, state));
    }
    return Outcome.KNOWN;
  }
}
