package navgate.simulator.internal.line;

import java.util.Arrays;
import java.util.Optional;
import navgate.simulator.Uart;

/** Bytes on their way to the host, back to back at the sender's rate. */
public final class Burst {
  private final byte[] bytes;
  private final Uart sender;
  private final long startNanos;

  /** How many of the bytes have left the sender. */
  private int sent;

  // A character can straddle two calls, so all that remains is garbled at once, and again
  // whenever the host's setting changes.
  private Optional<Uart> garbledFor = Optional.empty();
  private int garbledFrom;
  private byte[] garbled = {};
  private int delivered;

  public Burst(byte[] bytes, Uart sender, long startNanos) {
    this.bytes = bytes.clone();
    this.sender = sender;
    this.startNanos = startNanos;
  }

  public boolean isOver() {
    return sent == bytes.length;
  }

  /** What a host that is set so has received since the last call. */
  public byte[] advanceTo(long nanos, Optional<Uart> host) {
    if (isOver()) {
      return new byte[0];
    }
    if (!host.equals(garbledFor)) {
      byte[] rest = Arrays.copyOfRange(bytes, sent, bytes.length);
      garbledFor = host;
      garbledFrom = sent;
      garbled = host.map(uart -> uart.receive(rest, sender)).orElse(new byte[0]);
      delivered = 0;
    }
    double bits = (nanos - startNanos) / 1e9 * sender.baud();
    sent = (int) Math.min(bytes.length, bits / sender.framing().length());
    int from = delivered;
    delivered = (int) ((long) garbled.length * (sent - garbledFrom) / (bytes.length - garbledFrom));
    return Arrays.copyOfRange(garbled, from, delivered);
  }
}
