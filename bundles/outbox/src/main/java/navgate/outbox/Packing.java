package navgate.outbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Compresses a few parcels into one row, as lines. */
final class Packing {
  /**
   * Five fixes are too few to learn from, so zlib is shown one. It is part of the stored format.
   */
  private static final byte[] DICTIONARY =
      ("{\"type\":\"event\",\"event\":\"\"timeOfDay\":\"\"timeCorrected\":true,\"sirf\"zodiac\"dgps\"\n"
              + "{\"type\":\"position\",\"mode\":3,\"time\":\"2027-01-01T00:00:00.000Z\",\"lat\":,\"lon\":,"
              + "\"altHAE\":,\"altMSL\":,\"speed\":,\"track\":,\"climb\":,\"eph\":,\"epv\":,\"hdop\":,"
              + "\"satsUsed\":,\"quality\":\"gps\",\"protocol\":\"nmea\",\"boot\":\"\",\"seq\":")
          .getBytes(US_ASCII);

  private static final int MAX_UNPACKED = 8 << 20;

  private Packing() {}

  static byte[] pack(List<Parcel> parcels) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    for (Parcel parcel : parcels) {
      lines.writeBytes(parcel.json);
      lines.write('\n');
    }
    Deflater deflater = new Deflater();
    try {
      deflater.setDictionary(DICTIONARY);
      deflater.setInput(lines.toByteArray());
      deflater.finish();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      byte[] buffer = new byte[4096];
      while (!deflater.finished()) {
        packed.write(buffer, 0, deflater.deflate(buffer));
      }
      return packed.toByteArray();
    } finally {
      deflater.end();
    }
  }

  /** Empty if the row is damaged, which zlib's checksum shows. */
  static List<byte[]> unpack(byte[] packed) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      ByteArrayOutputStream lines = new ByteArrayOutputStream();
      byte[] buffer = new byte[4096];
      while (!inflater.finished()) {
        int count = inflater.inflate(buffer);
        lines.write(buffer, 0, count);
        if (inflater.needsDictionary()) {
          inflater.setDictionary(DICTIONARY);
        } else if ((count == 0 && !inflater.finished()) || lines.size() > MAX_UNPACKED) {
          return List.of();
        }
      }
      return lines.toString(ISO_8859_1).lines().map(line -> line.getBytes(ISO_8859_1)).toList();
    } catch (DataFormatException | IllegalArgumentException e) {
      return List.of();
    } finally {
      inflater.end();
    }
  }
}
