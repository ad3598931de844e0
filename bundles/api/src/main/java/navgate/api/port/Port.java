package navgate.api.port;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** An open connection to a receiver. One thread uses it. */
@ConsumerType
public interface Port extends AutoCloseable {
  /** How long {@link #read} waits for a first byte. */
  int READ_TIMEOUT_MILLIS = 100;

  /**
   * Reads what has arrived.
   *
   * @return the number of bytes, or 0 if none came in time
   * @throws IOException if the device is gone
   */
  int read(byte[] buffer) throws IOException;

  /** Returns once the bytes have left. */
  void write(byte[] bytes) throws IOException;

  /** False where speed means nothing or must be left alone. Then it is never configured. */
  default boolean hasSpeed() {
    return true;
  }

  /** False where a write can do harm. Then nothing is written. */
  default boolean isWritable() {
    return true;
  }

  /** Changes speed and framing, and discards what was received and not yet read. */
  void configure(LineSettings line) throws IOException;

  @Override
  void close();
}
