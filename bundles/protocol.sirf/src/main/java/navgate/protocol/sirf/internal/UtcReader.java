package navgate.protocol.sirf.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Stamp;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;

/** Reads the UTC fields that MID 41 and 98 share. */
record UtcReader(Reader year, Reader month, Reader day, Reader hour, Reader minute, Reader second) {
  static UtcReader of(Layout layout) {
    return new UtcReader(
        layout.reader("utc.year"),
        layout.reader("utc.month"),
        layout.reader("utc.day"),
        layout.reader("utc.hour"),
        layout.reader("utc.minute"),
        layout.reader("utc.second"));
  }

  /** States UTC if the date is possible: older firmware leaves every one of the fields zero. */
  boolean read(ByteView payload, Stamp stamp) {
    stamp.utcDate(year.integer(payload), month.integer(payload), day.integer(payload));
    if (stamp.epochDay() != Stamp.UNSTATED) {
      stamp.utcTime(hour.integer(payload), minute.integer(payload), second.integer(payload));
    }
    return stamp.millisOfDay() != Stamp.UNSTATED;
  }
}
