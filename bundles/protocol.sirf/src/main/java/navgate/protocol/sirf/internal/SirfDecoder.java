package navgate.protocol.sirf.internal;

import java.util.function.Consumer;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.codec.binary.Layout;

/** Hands each message to the mappings that have a use for it. */
final class SirfDecoder implements Decoder {
  private final ByteView payload = new ByteView();
  private final MeasuredFix measured;
  private final GeodeticFix geodetic = new GeodeticFix();
  private final ExtendedFix extended = new ExtendedFix();
  private final EpochMatcher epochs;
  private final SkyMapping sky;
  private final HealthMapping health;

  SirfDecoder(Observations observations) {
    measured = new MeasuredFix(observations);
    epochs = new EpochMatcher(observations);
    sky = new SkyMapping(observations);
    health = new HealthMapping(observations);
  }

  @Override
  public Outcome decode(ByteView frame) {
    SirfEnvelope.payload(frame, payload);
    return switch (SirfEnvelope.mid(frame)) {
      case 2 -> map(NavigationMessages.MEASURED, SirfDecoder::measuredNavigation);
      case 4 -> map(TrackerMessages.MEASURED, decoder -> decoder.sky.tracker(decoder.payload));
      case 41 -> map(NavigationMessages.GEODETIC, SirfDecoder::geodeticNavigation);
      case 98 -> map(NavigationMessages.EXTENDED, SirfDecoder::extendedNavigation);
      case 100 -> map(HardwareMessages.STATUS, decoder -> decoder.health.status(decoder.payload));
      default -> SirfMessages.CATALOG.check(frame);
    };
  }

  @Override
  public void pause() {
    epochs.pause();
    sky.release();
  }

  /** The mapping is given the decoder so that it captures nothing, and so is allocated once. */
  private Outcome map(Layout layout, Consumer<SirfDecoder> mapping) {
    if (!layout.isCoveredBy(payload)) {
      return Outcome.DAMAGED;
    }
    mapping.accept(this);
    return Outcome.KNOWN;
  }

  private void measuredNavigation() {
    FixPart part = measured.read(payload);
    epochs.withGpsTime(part);
    Solution solution = sky.solutionAt(part.stamp());
    if (part.validity() == FixPart.Validity.VALID) {
      measured.describe(payload, solution);
    }
  }

  private void geodeticNavigation() {
    FixPart part = geodetic.read(payload);
    epochs.withGpsTime(part);
    Solution solution = sky.solutionAt(part.stamp());
    if (part.validity() == FixPart.Validity.VALID) {
      GeodeticFix.describe(payload, solution);
    }
  }

  private void extendedNavigation() {
    epochs.release();
    FixPart part = extended.read(payload);
    epochs.withUtc(part, ExtendedFix.isLeapCorrected(payload));
    if (part.validity() == FixPart.Validity.VALID) {
      ExtendedFix.describe(payload, sky.untimed());
    }
  }
}
