package navgate.simulator.internal.line;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import navgate.simulator.Uart;
import org.jspecify.annotations.Nullable;

/** Carries bytes between a receiver and the host's port, each at its own rate. Not thread-safe. */
public final class Cable {
  /** A host that never stops writing must not hold up the epochs. */
  private static final int MAX_READS_AT_ONCE = 16;

  private final Pty pty;
  private final int maxHostBytes;
  private final ByteArrayOutputStream hostBytes = new ByteArrayOutputStream();

  private Optional<Uart> hostBefore = Optional.empty();
  private @Nullable Burst burst;
  private boolean burstIsEpoch;
  private long epochsSent;

  public Cable(Path link, int maxHostBytes) throws IOException {
    this.maxHostBytes = maxHostBytes;
    pty = Pty.linkedAt(link);
  }

  /** Hands over what the host has written, as the receiver's UART reads it. */
  public void listen(Supplier<Uart> receiver, Consumer<byte[]> heard) {
    // A terminal does not say at what rate bytes were written, and a host that sends a switch
    // follows it at once. So the rate before the last pause counts too.
    Optional<Uart> hostNow = pty.host();
    Optional<Uart> host = hostBefore.filter(receiver.get()::equals).or(() -> hostNow);
    hostBefore = hostNow;
    for (int reads = 0; reads < MAX_READS_AT_ONCE; reads++) {
      byte[] bytes = pty.read();
      if (bytes.length == 0) {
        return;
      }
      hostBytes.write(bytes, 0, Math.min(bytes.length, maxHostBytes - hostBytes.size()));
      host.ifPresent(sender -> heard.accept(receiver.get().receive(bytes, sender)));
    }
  }

  public void beginBurst(byte[] bytes, Uart uart, boolean isEpoch) {
    burst = new Burst(bytes, uart, System.nanoTime());
    burstIsEpoch = isEpoch;
  }

  /** Delivers the bytes of the burst whose time has come. */
  public void advance() {
    if (burst != null) {
      pty.write(burst.advanceTo(System.nanoTime(), pty.host()));
      if (burst.isOver()) {
        burst = null;
        epochsSent += burstIsEpoch ? 1 : 0;
      }
    }
  }

  public void dropBurst() {
    burst = null;
  }

  public boolean isIdle() {
    return burst == null;
  }

  public boolean carriesEpoch() {
    return burst != null && burstIsEpoch;
  }

  public byte[] hostBytes() {
    return hostBytes.toByteArray();
  }

  public long epochsSent() {
    return epochsSent;
  }

  public void unplug() throws IOException {
    pty.close();
  }
}
