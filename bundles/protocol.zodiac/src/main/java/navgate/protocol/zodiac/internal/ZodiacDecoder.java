package navgate.protocol.zodiac.internal;

import java.util.function.Consumer;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.codec.binary.Layout;

/** Hands each message to the mappings that have a use for it. */
final class ZodiacDecoder implements Decoder {
  private final ByteView payload = new ByteView();
  private final Observations observations;
  private final GeodeticFix fix = new GeodeticFix();
  private final SkyMapping sky;

  ZodiacDecoder(Observations observations) {
    this.observations = observations;
    sky = new SkyMapping(observations);
  }

  @Override
  public Outcome decode(ByteView frame) {
    if (ZodiacEnvelope.isControl(frame)) {
      return Outcome.KNOWN;
    }
    ZodiacEnvelope.payload(frame, payload);
    return switch (ZodiacEnvelope.id(frame)) {
      case 1000 -> map(NavigationMessages.GEODETIC, ZodiacDecoder::geodeticPosition);
      case 1002 ->
          map(SatelliteMessages.CHANNEL_SUMMARY, decoder -> decoder.sky.channels(decoder.payload));
      case 1003 -> map(SatelliteMessages.VISIBLE, decoder -> decoder.sky.visible(decoder.payload));
      default -> ZodiacMessages.CATALOG.check(frame);
    };
  }

  @Override
  public void pause() {
    sky.release();
  }

  /** The mapping is given the decoder so that it captures nothing, and so is allocated once. */
  private Outcome map(Layout layout, Consumer<ZodiacDecoder> mapping) {
    if (!layout.isCoveredBy(payload)) {
      return Outcome.DAMAGED;
    }
    mapping.accept(this);
    return Outcome.KNOWN;
  }

  private void geodeticPosition() {
    sky.advanceTo(payload);
    observations.fix(fix.read(payload));
  }
}
