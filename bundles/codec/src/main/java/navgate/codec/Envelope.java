package navgate.codec;

import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;

/** What a protocol puts around a payload: sync bytes, ID, length and checksum. */
public interface Envelope {
  /**
   * A frame's contents.
   *
   * @param id the ID, without any sub-ID
   * @param header header values other than ID and length; best left out where they are the default
   */
  record Packet(String id, Map<String, Object> header, ByteView payload) {}

  /** Opens a valid frame. */
  Packet open(ByteView frame);

  /** Builds a frame. The header may hold other entries too, which are to be ignored. */
  byte[] seal(Packet packet) throws InvalidMessageException;
}
