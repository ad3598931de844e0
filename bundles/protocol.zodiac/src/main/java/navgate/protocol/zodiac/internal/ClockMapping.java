package navgate.protocol.zodiac.internal;

import static navgate.protocol.zodiac.internal.MeasurementMessages.UTC_TIME_MARK;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Hardware;
import navgate.codec.binary.Reader;

/** Reports the oscillator's drift, and lends the leap count of 1108 to a fix that has none. */
final class ClockMapping {
  private static final int EPOCHS_PER_REPORT = 10;

  /** The speed of light, in metres a microsecond. */
  private static final double METRES_A_SECOND_PER_PPM = 299.792458;

  private static final Reader VALID = UTC_TIME_MARK.reader("status.valid");
  private static final Reader IN_UTC = UTC_TIME_MARK.reader("status.synchronizedToUtc");
  private static final Reader SECONDS = UTC_TIME_MARK.reader("utcOffset.seconds");
  private static final Reader NANOSECONDS = UTC_TIME_MARK.reader("utcOffset.nanoseconds");

  private final Observations observations;
  private int leapSeconds = Stamp.UNSTATED;
  private int lastEpoch = Stamp.UNSTATED;
  private int epochsToSkip;

  ClockMapping(Observations observations) {
    this.observations = observations;
  }

  void timeMark(ByteView payload) {
    if (VALID.isSet(payload) && IN_UTC.isSet(payload)) {
      // The offset includes a few nanoseconds of steering, to either side of the whole second.
      leapSeconds = (int) Math.round(SECONDS.value(payload) + NANOSECONDS.value(payload) / 1e9);
    }
  }

  /** Lends a count once: the gateway remembers it, and here it could go stale. */
  void complete(Stamp stamp) {
    if (stamp.leapSeconds() == Stamp.UNSTATED) {
      stamp.leapSeconds(leapSeconds);
    }
    leapSeconds = Stamp.UNSTATED;
  }

  /** The drift means nothing without a fix. */
  void drift(FixPart fix, double metresASecond) {
    int epoch = fix.stamp().millisOfWeek();
    if (fix.validity() != FixPart.Validity.VALID || epoch == lastEpoch) {
      return;
    }
    lastEpoch = epoch;
    if (epochsToSkip-- == 0) {
      epochsToSkip = EPOCHS_PER_REPORT - 1;
      double ppm = Math.round(1e5 * metresASecond / METRES_A_SECOND_PER_PPM) / 1e5;
      observations.hardware(Hardware.of(Hardware.CLOCK_DRIFT, ppm));
    }
  }
}
