package navgate.protocol.zodiac.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Stamp;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;
import navgate.geodesy.GpsTime;

/** Reads a message's {@link CommonFields#GPS_TIME}. */
record GpsTimeReader(Reader week, Reader seconds, Reader nanoseconds) {
  static GpsTimeReader of(Layout layout) {
    return new GpsTimeReader(
        layout.reader("gpsTime.week"),
        layout.reader("gpsTime.seconds"),
        layout.reader("gpsTime.nanoseconds"));
  }

  /** Rounds to the millisecond: receivers state an epoch a few nanoseconds short of its second. */
  Stamp read(ByteView payload, Stamp stamp) {
    long millis = 1000 * seconds.raw(payload) + Math.round(nanoseconds.value(payload) / 1e6);
    return millis == GpsTime.MILLIS_PER_WEEK
        ? stamp.gpsTime(week.integer(payload) + 1, 0)
        : stamp.gpsTime(week.integer(payload), millis);
  }
}
