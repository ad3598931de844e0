package navgate.protocol.zodiac.internal;

import java.util.function.Consumer;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;

/** Hands each message to the mappings that have a use for it. */
final class ZodiacDecoder implements Decoder {
  private static final Reader GEODETIC_DRIFT = NavigationMessages.GEODETIC.reader("clockDrift");
  private static final Reader ECEF_DRIFT = NavigationMessages.ECEF.reader("clockDrift");

  private final ByteView payload = new ByteView();
  private final Observations observations;
  private final GeodeticFix fix = new GeodeticFix();
  private final EcefFix ecefFix = new EcefFix();
  private final SkyMapping sky;
  private final ClockMapping clock;
  private final HealthMapping health;

  ZodiacDecoder(Observations observations) {
    this.observations = observations;
    sky = new SkyMapping(observations);
    clock = new ClockMapping(observations);
    health = new HealthMapping(observations);
  }

  @Override
  public Outcome decode(ByteView frame) {
    if (ZodiacEnvelope.isControl(frame)) {
      return Outcome.KNOWN;
    }
    ZodiacEnvelope.payload(frame, payload);
    return switch (ZodiacEnvelope.id(frame)) {
      case 1000 -> map(NavigationMessages.GEODETIC, ZodiacDecoder::geodeticPosition);
      case 1001 -> map(NavigationMessages.ECEF, ZodiacDecoder::ecefPosition);
      case 1002 ->
          map(SatelliteMessages.CHANNEL_SUMMARY, decoder -> decoder.sky.channels(decoder.payload));
      case 1003 -> map(SatelliteMessages.VISIBLE, decoder -> decoder.sky.visible(decoder.payload));
      case 1005 ->
          map(MeasurementMessages.DGPS_STATUS, decoder -> decoder.health.dgps(decoder.payload));
      case 1011 -> map(HealthMessages.RECEIVER_ID, ZodiacDecoder::receiverId);
      case 1012 ->
          map(SettingMessages.USER_SETTINGS, decoder -> decoder.health.settings(decoder.payload));
      case 1100 ->
          map(HealthMessages.SELF_TEST, decoder -> decoder.health.selfTest(decoder.payload));
      case 1108 ->
          map(
              MeasurementMessages.UTC_TIME_MARK,
              decoder -> decoder.clock.timeMark(decoder.payload));
      case 1136 ->
          map(HealthMessages.EEPROM_STATUS, decoder -> decoder.health.eeprom(decoder.payload));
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
    solution(fix.read(payload), GEODETIC_DRIFT);
  }

  private void ecefPosition() {
    solution(ecefFix.read(payload), ECEF_DRIFT);
  }

  private void receiverId() {
    observations.recognise(ZodiacProtocol.DIALECT);
    health.receiverId(payload);
  }

  private void solution(FixPart part, Reader drift) {
    observations.recognise(ZodiacProtocol.DIALECT);
    sky.advanceTo(payload);
    clock.complete(part.stamp());
    observations.fix(part);
    clock.drift(part, drift.value(payload));
  }
}
