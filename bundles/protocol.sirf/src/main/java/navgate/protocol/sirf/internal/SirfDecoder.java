package navgate.protocol.sirf.internal;

import java.util.function.Consumer;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;
import navgate.protocol.sirf.internal.status.DgpsMessages;
import navgate.protocol.sirf.internal.status.ReceiverMessages;
import navgate.protocol.sirf.internal.status.ReplyMessages;

/** Hands each message to the mappings that have a use for it. */
final class SirfDecoder implements Decoder {
  private static final Reader AWAKE = ReceiverMessages.OK_TO_SEND.reader("okToSend");

  private final ByteView payload = new ByteView();
  private final MeasuredFix measured;
  private final GeodeticFix geodetic = new GeodeticFix();
  private final ExtendedFix extended = new ExtendedFix();
  private final EpochMatcher epochs;
  private final SkyMapping sky;
  private final HealthMapping health;
  private final DgpsMapping dgps;
  private final ErrorMapping errors;
  private final Observations observations;

  SirfDecoder(Observations observations) {
    measured = new MeasuredFix(observations);
    epochs = new EpochMatcher(observations);
    sky = new SkyMapping(observations);
    health = new HealthMapping(observations);
    dgps = new DgpsMapping(observations);
    errors = new ErrorMapping(observations);
    this.observations = observations;
  }

  @Override
  public Outcome decode(ByteView frame) {
    SirfEnvelope.payload(frame, payload);
    return switch (SirfEnvelope.mid(frame)) {
      case 2 -> map(NavigationMessages.MEASURED, SirfDecoder::measuredNavigation);
      case 4 -> map(TrackerMessages.MEASURED, decoder -> decoder.sky.tracker(decoder.payload));
      case 6 -> {
        health.version(payload);
        yield Outcome.KNOWN;
      }
      case 7 -> map(ReceiverMessages.CLOCK, decoder -> decoder.health.clock(decoder.payload));
      case 9 ->
          map(ReceiverMessages.THROUGHPUT, decoder -> decoder.health.throughput(decoder.payload));
      case 10 -> receiverError(frame);
      case 18 ->
          map(
              ReceiverMessages.OK_TO_SEND,
              decoder -> decoder.observations.sleeping(!AWAKE.isSet(decoder.payload)));
      case 19 -> navigationParameters(frame);
      case 27 -> map(DgpsMessages.STATUS, decoder -> decoder.dgps.status(decoder.payload));
      case 41 -> map(NavigationMessages.GEODETIC, SirfDecoder::geodeticNavigation);
      case 50 -> map(DgpsMessages.SBAS, decoder -> decoder.dgps.sbas(decoder.payload));
      case 98 -> map(NavigationMessages.EXTENDED, SirfDecoder::extendedNavigation);
      case 100 -> map(HardwareMessages.STATUS, decoder -> decoder.health.status(decoder.payload));
      case 121, 122, 123, 124, 125, 126, 127 -> loggerReply(frame);
      case 255 -> {
        health.developmentText(payload);
        yield Outcome.KNOWN;
      }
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

  private Outcome receiverError(ByteView frame) {
    Outcome outcome = SirfMessages.CATALOG.check(frame);
    if (outcome == Outcome.KNOWN) {
      errors.error(frame, payload);
    }
    return outcome;
  }

  /** Axiom has no MID 19, and every later firmware has the long one. */
  private Outcome navigationParameters(ByteView frame) {
    if (ReplyMessages.SIRFSTAR_1_PARAMETERS.leftOver(payload) == 0) {
      Dialects.hint(observations, Dialects.UBLOX_MS1);
    }
    return SirfMessages.CATALOG.check(frame);
  }

  /** Only the length of the TIM's table is evidence: other firmware may use the same ID. */
  private Outcome loggerReply(ByteView frame) {
    if (observations.dialect().isEmpty()) {
      String id = String.valueOf(SirfEnvelope.mid(frame));
      if (SirfMessages.CATALOG.declarations().stream()
          .anyMatch(table -> table.id().equals(id) && table.layout().leftOver(payload) == 0)) {
        Dialects.hint(observations, Dialects.UBLOX_TIM);
      }
    }
    return SirfMessages.CATALOG.check(frame);
  }

  private void measuredNavigation() {
    FixPart part = measured.read(payload);
    errors.epoch(2, part.stamp());
    epochs.withGpsTime(part);
    Solution solution = sky.solutionAt(part.stamp());
    if (part.validity() == FixPart.Validity.VALID) {
      measured.describe(payload, solution);
    }
  }

  private void geodeticNavigation() {
    FixPart part = geodetic.read(payload);
    errors.epoch(41, part.stamp());
    epochs.withGpsTime(part);
    Solution solution = sky.solutionAt(part.stamp());
    if (part.validity() == FixPart.Validity.VALID) {
      GeodeticFix.describe(payload, solution);
    }
  }

  private void extendedNavigation() {
    epochs.release();
    FixPart part = extended.read(payload);
    errors.epoch(98, part.stamp());
    epochs.withUtc(part, ExtendedFix.isLeapCorrected(payload));
    if (part.validity() == FixPart.Validity.VALID) {
      ExtendedFix.describe(payload, sky.untimed());
    }
  }
}
