package navgate.protocol.sirf.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;
import navgate.codec.binary.Reader;

/** Makes hardware reports. */
final class HealthMapping {
  private static final Reader ANTENNA = HardwareMessages.STATUS.reader("antenna");
  private static final Reader AGC = HardwareMessages.STATUS.reader("agc");

  private final Observations observations;

  HealthMapping(Observations observations) {
    this.observations = observations;
  }

  /** MID 100, which only the TIM's firmware has. */
  void status(ByteView payload) {
    observations.recognise(Dialects.UBLOX_TIM);
    Hardware facts = AntennaStatus.toHardware(ANTENNA.integer(payload), AGC.integer(payload));
    if (!facts.equals(Hardware.UNKNOWN)) {
      observations.hardware(facts);
    }
  }
}
