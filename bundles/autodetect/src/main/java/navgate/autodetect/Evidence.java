package navgate.autodetect;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Protocol;
import navgate.stream.FrameScanner;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the frames found in some bytes. Noise makes a valid frame rarely, and two in a row never.
 */
final class Evidence implements FrameScanner.Listener {
  /** Two frames with checksums, or six without, with no stray byte between them. */
  private static final int PROOF = 6;

  private static final int CHECKSUMMED_WEIGHT = 3;

  /** A checksummed frame of this length is proof if the burst ends with it, or it is the third. */
  private static final int LONG_FRAME = 24;

  private final FrameScanner scanner;
  private final BiConsumer<String, Throwable> failures;
  private String candidate = "";
  private @Nullable String proven;
  private int weight;
  private int longFrames;
  private boolean endsWithLongFrame;

  Evidence(List<Protocol> protocols, BiConsumer<String, Throwable> failures) {
    this.failures = failures;
    scanner = new FrameScanner(protocols, this);
  }

  void hear(byte[] bytes, int count) {
    scanner.accept(bytes, 0, count);
  }

  void quiet() {
    prove(endsWithLongFrame);
  }

  Optional<String> proven() {
    return Optional.ofNullable(proven);
  }

  boolean hasFrames() {
    return !candidate.isEmpty();
  }

  @Override
  public void frame(Protocol protocol, ByteView frame, boolean checksummed) {
    if (!protocol.protocol().equals(candidate)) {
      candidate = protocol.protocol();
      weight = longFrames = 0;
    }
    weight += checksummed ? CHECKSUMMED_WEIGHT : 1;
    endsWithLongFrame = checksummed && frame.length() >= LONG_FRAME;
    longFrames += endsWithLongFrame ? 1 : 0;
    prove(weight >= PROOF || longFrames >= 3);
  }

  @Override
  public void skipped() {
    weight = 0;
    endsWithLongFrame = false;
  }

  @Override
  public void failed(Protocol protocol, Throwable cause) {
    failures.accept(protocol.protocol(), cause);
  }

  private void prove(boolean enough) {
    if (enough && proven == null) {
      proven = candidate;
    }
  }
}
