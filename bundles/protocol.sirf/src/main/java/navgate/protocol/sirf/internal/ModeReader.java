package navgate.protocol.sirf.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.report.FixMode;
import navgate.api.report.Quality;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;

/** Reads the kind of fix, which MID 2, 41 and 98 all code alike. */
record ModeReader(Reader fixType, Reader dgps, Reader deadReckoningTimedOut) {
  private static final int NONE = 0;
  private static final int FOUR_OR_MORE_SATELLITES = 4;
  private static final int LEAST_SQUARES_3D = 6;
  private static final int DEAD_RECKONING = 7;

  static ModeReader of(Layout layout, String fixWord, String timeOutWord) {
    return new ModeReader(
        layout.reader(fixWord + ".fixType"),
        layout.reader(fixWord + ".dgps"),
        layout.reader(timeOutWord + ".deadReckoningTimedOut"));
  }

  /** Begins a part with the validity, mode and quality that the payload states. */
  FixPart begin(FixPart part, ByteView payload) {
    int type = fixType.integer(payload);
    if (type == NONE || (type == DEAD_RECKONING && deadReckoningTimedOut.isSet(payload))) {
      return part.begin(FixPart.Validity.INVALID);
    }
    Quality fromSatellites = dgps.isSet(payload) ? Quality.DGPS : Quality.GPS;
    return part.begin(FixPart.Validity.VALID)
        .mode(isThreeD(payload) ? FixMode.THREE_D : FixMode.TWO_D)
        .quality(type == DEAD_RECKONING ? Quality.DEAD_RECKONING : fromSatellites);
  }

  boolean isThreeD(ByteView payload) {
    int type = fixType.integer(payload);
    return type == FOUR_OR_MORE_SATELLITES || type == LEAST_SQUARES_3D;
  }
}
