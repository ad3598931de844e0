package navgate.autodetect;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import navgate.api.bytes.ByteView;
import navgate.api.port.LineSettings;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Protocol;

/** What is heard at one line setting, read both as eight-bit and as seven-bit characters. */
final class Audition {
  private static final int MAX_KEPT_BYTES = 4 * Framer.MAX_LENGTH;
  private static final List<LineSettings.Framing> SEVEN_BIT =
      List.of(
          LineSettings.Framing.SEVEN_EVEN,
          LineSettings.Framing.SEVEN_ODD,
          LineSettings.Framing.SEVEN_NONE);

  final PulseWidths pulses = new PulseWidths();
  private final LineSettings line;
  private final Evidence asIs;
  private final Evidence asSevenBit;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private long bytes;
  private boolean talking;
  private boolean beenQuiet;
  private boolean firstByteFollowedQuiet;
  private boolean heardWholeBurst;
  private long changedAt;

  Audition(
      LineSettings line,
      List<Protocol> protocols,
      BiConsumer<String, Throwable> failures,
      long now) {
    this.line = line;
    asIs = new Evidence(protocols, failures);
    asSevenBit = new Evidence(protocols, failures);
    changedAt = now;
  }

  /** Takes the result of one read. The buffer is overwritten. */
  void hear(byte[] buffer, int count, long now) {
    if (talking != (count > 0)) {
      heardWholeBurst |= talking && beenQuiet;
      talking = count > 0;
      changedAt = now;
    }
    if (count == 0) {
      beenQuiet = true;
      asIs.quiet();
      asSevenBit.quiet();
      return;
    }
    if (kept.size() > MAX_KEPT_BYTES) {
      kept.reset();
    }
    firstByteFollowedQuiet |= bytes == 0 && beenQuiet;
    bytes += count;
    kept.write(buffer, 0, count);
    pulses.add(buffer, count);
    asIs.hear(buffer, count);
    Line.clearTopBits(buffer, count);
    asSevenBit.hear(buffer, count);
  }

  Optional<Lock> lock(boolean asked) {
    if (asIs.proven().isPresent()) {
      return Optional.of(
          new Lock(line, asIs.proven().get(), ByteView.of(kept.toByteArray()), asked));
    }
    return asSevenBit.proven().map(protocol -> sevenBitLock(protocol, asked));
  }

  private Lock sevenBitLock(String protocol, boolean asked) {
    byte[] heard = kept.toByteArray();
    LineSettings.Framing framing =
        Collections.max(
            SEVEN_BIT,
            Comparator.comparingLong(
                f ->
                    IntStream.range(0, heard.length)
                        .filter(i -> heard[i] == Line.withTopBit(heard[i], f))
                        .count()));
    Line.clearTopBits(heard, heard.length);
    return new Lock(new LineSettings(line.baud(), framing), protocol, ByteView.of(heard), asked);
  }

  boolean hasFrames() {
    return asIs.hasFrames() || asSevenBit.hasFrames();
  }

  long bytes() {
    return bytes;
  }

  /** From one silence to the next, so that no frame was cut by the change of setting. */
  boolean heardWholeBurst() {
    return heardWholeBurst;
  }

  boolean heardOnlyZeros() {
    return pulses.isOnlyZeros(firstByteFollowedQuiet);
  }

  long talkingMillis(long now) {
    return talking ? now - changedAt : 0;
  }

  long silentMillis(long now) {
    return talking ? 0 : now - changedAt;
  }
}
