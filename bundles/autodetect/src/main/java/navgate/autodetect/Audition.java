package navgate.autodetect;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Protocol;
import navgate.stream.FrameScanner;
import org.jspecify.annotations.Nullable;

/** Listens at one line setting, and weighs the evidence for each protocol. */
final class Audition implements FrameScanner.Listener {
  private static final int MAX_KEPT_BYTES = 4 * Framer.MAX_LENGTH;

  /** Two frames with checksums, or six without, with no stray byte between them. */
  private static final int PROOF = 6;

  private static final int CHECKSUMMED_WEIGHT = 3;

  /** One checksummed frame of this length is proof too, if the burst ends with it. */
  private static final int LONG_FRAME = 24;

  private final FrameScanner scanner;
  private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
  private @Nullable Protocol candidate;
  private @Nullable Protocol proven;
  private int weight;
  private boolean endsWithLongFrame;
  private int frames;

  Audition(List<Protocol> protocols) {
    scanner = new FrameScanner(protocols, this);
  }

  void hear(byte[] bytes, int count) {
    if (heard.size() > MAX_KEPT_BYTES) {
      heard.reset();
    }
    heard.write(bytes, 0, count);
    scanner.accept(bytes, 0, count);
  }

  void quiet() {
    if (endsWithLongFrame && proven == null) {
      proven = candidate;
    }
  }

  Optional<Protocol> proven() {
    return Optional.ofNullable(proven);
  }

  boolean hasFrames() {
    return frames > 0;
  }

  byte[] heard() {
    return heard.toByteArray();
  }

  @Override
  public void frame(Protocol protocol, ByteView frame, boolean checksummed) {
    frames++;
    weight = (protocol.equals(candidate) ? weight : 0) + (checksummed ? CHECKSUMMED_WEIGHT : 1);
    candidate = protocol;
    endsWithLongFrame = checksummed && frame.length() >= LONG_FRAME;
    if (weight >= PROOF && proven == null) {
      proven = protocol;
    }
  }

  @Override
  public void skipped() {
    weight = 0;
    endsWithLongFrame = false;
  }

  @Override
  public void failed(Protocol protocol, Throwable cause) {}
}
