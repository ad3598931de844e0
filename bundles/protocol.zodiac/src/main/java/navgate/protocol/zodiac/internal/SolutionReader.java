package navgate.protocol.zodiac.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Stamp;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Quality;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;

/** Reads what 1000 and 1001 state alike: validity, mode, error estimates and time. */
final class SolutionReader {
  /** The named bits of the validity word. The others are undefined. */
  private static final int FAILED_CRITERIA = 0x1F;

  private final GpsTimeReader gpsTime;
  private final Reader invalid;
  private final Reader altitudeUsed;
  private final Reader dgps;
  private final Reader satellitesUsed;
  private final Reader horizontalError;
  private final Reader verticalError;
  private final Reader year;
  private final Reader month;
  private final Reader day;
  private final Reader hour;
  private final Reader minute;
  private final Reader second;
  private final Reader nanoseconds;

  SolutionReader(Layout layout) {
    gpsTime = GpsTimeReader.of(layout);
    invalid = layout.reader("invalid");
    altitudeUsed = layout.reader("solution.altitudeUsed");
    dgps = layout.reader("solution.dgps");
    satellitesUsed = layout.reader("satellitesUsed");
    horizontalError = layout.reader("horizontalError");
    verticalError = layout.reader("verticalError");
    year = layout.reader("utc.year");
    month = layout.reader("utc.month");
    day = layout.reader("utc.day");
    hour = layout.reader("utc.hour");
    minute = layout.reader("utc.minute");
    second = layout.reader("utc.second");
    nanoseconds = layout.reader("utc.nanoseconds");
  }

  /** Begins a part, which is valid if it is {@code placed} and meets the receiver's criteria. */
  FixPart begin(FixPart part, ByteView payload, boolean placed) {
    boolean valid = placed && (invalid.integer(payload) & FAILED_CRITERIA) == 0;
    part.begin(valid ? FixPart.Validity.VALID : FixPart.Validity.INVALID)
        .mode(altitudeUsed.isSet(payload) ? FixMode.TWO_D : null)
        .quality(dgps.isSet(payload) ? Quality.DGPS : Quality.GPS)
        .set(Measure.EPH, horizontalError.value(payload))
        .set(Measure.EPV, verticalError.value(payload))
        .set(Measure.SATS_USED, satellitesUsed.value(payload));
    Stamp stamp = gpsTime.read(payload, part.stamp());
    stamp.utcDate(year.integer(payload), month.integer(payload), day.integer(payload));
    if (valid && stamp.epochDay() != Stamp.UNSTATED) {
      int millis = 1000 * second.integer(payload) + (int) (nanoseconds.raw(payload) / 1_000_000);
      stamp.utcTime(hour.integer(payload), minute.integer(payload), millis).inferLeapSeconds();
    }
    return part;
  }
}
