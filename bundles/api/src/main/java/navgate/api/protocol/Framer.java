package navgate.api.protocol;

import navgate.api.bytes.ByteView;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Recognises a frame at the start of some bytes. The gateway does the buffering: it asks again when
 * more has arrived, and after a refusal it moves on by one byte, so a false header hides nothing.
 * For the result not to depend on how the stream was cut, an answer other than {@link #NEED_MORE}
 * must hold whatever bytes follow.
 */
@ConsumerType
public interface Framer {
  /** No frame is longer; a framer that still needs more at this length is taken to refuse. */
  int MAX_LENGTH = 4096;

  /** The bytes may be the start of a frame. */
  int NEED_MORE = 0;

  /** No frame starts here. */
  int NO_FRAME = -1;

  /** A frame starts here, but its checksum or its end is wrong. */
  int DAMAGED = -2;

  /** Whether a frame can start with this byte. Asked once for each value, from 0 to 255. */
  boolean canStartWith(int firstByte);

  /**
   * Looks for a frame.
   *
   * @param bytes begins with a byte that a frame can start with
   * @param atEnd nothing more will come, for a protocol whose frames can end with the stream
   * @return the length of the valid frame, or one of the constants
   */
  int scan(ByteView bytes, boolean atEnd);

  /** Whether a checksum vouches for a valid frame. Detection wants more of those without one. */
  default boolean isChecksummed(ByteView frame) {
    return true;
  }
}
