package navgate.protocol.sirf.internal;

import java.util.regex.Pattern;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;
import navgate.codec.binary.Reader;
import navgate.protocol.sirf.internal.status.ReceiverMessages;

/** Makes hardware reports. */
final class HealthMapping {
  private static final Reader ANTENNA = HardwareMessages.STATUS.reader("antenna");
  private static final Reader AGC = HardwareMessages.STATUS.reader("agc");

  private static final Reader DRIFT = ReceiverMessages.CLOCK.reader("clockDrift");
  private static final Reader BUSY_MILLIS = ReceiverMessages.THROUGHPUT.reader("lastMillisecond");

  /** Drift is stated as a shift of the L1 carrier, of which this is a millionth. */
  private static final double HZ_PER_PPM = 1575.42;

  // Drift and load come every second and always jitter. A smaller change is not reported.
  private static final double DRIFT_STEP_PPM = 0.1;
  private static final double LOAD_STEP_PERCENT = 5;

  /** Twice what the reference manual allows. The rest is cut off. */
  private static final int MAX_VERSION_LENGTH = 160;

  private static final Pattern UNPRINTABLE = Pattern.compile("\\P{Print}+");

  private final Observations observations;
  private double reportedDrift = Double.POSITIVE_INFINITY;
  private double reportedLoad = Double.POSITIVE_INFINITY;

  HealthMapping(Observations observations) {
    this.observations = observations;
  }

  /** MID 6. */
  void version(ByteView payload) {
    firmware(printable(payload));
  }

  /** MID 255, which may come many times a second but names the version only at start-up. */
  void developmentText(ByteView payload) {
    if (payload.length() > 0 && payload.u8(0) == 'V') {
      Dialects.versionIn(printable(payload)).ifPresent(this::firmware);
    }
  }

  private void firmware(String version) {
    if (!version.isEmpty()) {
      Dialects.ofVersion(version).ifPresent(observations::recognise);
      observations.hardware(Hardware.of(Hardware.FIRMWARE, version));
    }
  }

  private static String printable(ByteView payload) {
    String text = payload.text(0, Math.min(payload.length(), MAX_VERSION_LENGTH));
    return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
  }

  /** MID 7. */
  void clock(ByteView payload) {
    double drift = Math.round(100 * DRIFT.value(payload) / HZ_PER_PPM) / 100.0;
    if (Math.abs(drift - reportedDrift) >= DRIFT_STEP_PPM) {
      reportedDrift = drift;
      observations.hardware(Hardware.of(Hardware.CLOCK_DRIFT, drift));
    }
  }

  /** MID 9. The load is the part of the second that had gone when the solution was ready. */
  void throughput(ByteView payload) {
    double load = BUSY_MILLIS.value(payload) / 10;
    if (load <= 100 && Math.abs(load - reportedLoad) >= LOAD_STEP_PERCENT) {
      reportedLoad = load;
      observations.hardware(Hardware.of(Hardware.CPU_LOAD, load));
    }
  }

  /** MID 100, which only the TIM's firmware has. */
  void status(ByteView payload) {
    if (payload.length() == HardwareMessages.STATUS.size().orElseThrow()) {
      Dialects.hint(observations, Dialects.UBLOX_TIM);
    }
    Hardware facts = AntennaStatus.toHardware(ANTENNA.integer(payload), AGC.integer(payload));
    if (!facts.equals(Hardware.UNKNOWN)) {
      observations.hardware(facts);
    }
  }
}
