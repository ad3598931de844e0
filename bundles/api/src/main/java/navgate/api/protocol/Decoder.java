package navgate.api.protocol;

import navgate.api.bytes.ByteView;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns the valid frames of one stream into {@link Observations}. One thread calls it. */
@ConsumerType
public interface Decoder {
  /** What became of a frame. */
  enum Outcome {
    /** A known message, whether or not it had anything to report. */
    KNOWN,
    UNKNOWN,
    /** A known message that is too short or malformed. */
    DAMAGED
  }

  Outcome decode(ByteView frame);

  /** The line has gone quiet or the stream has ended: report what is complete and held back. */
  default void pause() {}
}
