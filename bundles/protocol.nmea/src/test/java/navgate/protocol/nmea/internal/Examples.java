package navgate.protocol.nmea.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import navgate.api.bytes.ByteView;

/** The examples of the u-blox TIM manual, without its typesetter's spaces. */
final class Examples {
  static final String GGA = "$GPGGA,161229.487,3723.2475,N,12158.3416,W,1,07,1.0,9.0,M,,,,0000*18";
  static final String GSA = "$GPGSA,A,3,07,02,26,27,09,04,15,,,,,,1.8,1.0,1.5*33";
  static final String GSV_1 =
      "$GPGSV,2,1,07,07,79,048,42,02,51,062,43,26,36,256,42,27,27,138,42*71";
  static final String GSV_2 = "$GPGSV,2,2,07,09,23,313,42,04,19,159,41,15,12,041,42*41";
  static final String RMC = "$GPRMC,161229.487,A,3723.2475,N,12158.3416,W,0.13,309.62,120598,,*10";

  private Examples() {}

  /** Adds the start and the checksum. */
  static String sentence(String body) {
    return "$%s*%02X".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b));
  }

  static ByteView bytes(String text) {
    return ByteView.of(text.getBytes(ISO_8859_1));
  }
}
