package navgate.autodetect;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.protocol.Protocol;

/** Sweeps the baud rates, listening for any installed protocol at each. */
public final class Hunt {
  /** The commonest first. */
  private static final List<Integer> RATES =
      List.of(9600, 4800, 38400, 115200, 19200, 57600, 230400, 460800, 2400, 1200);

  /** Where a hunt starts, and so how to open its port. */
  public static final LineSettings FIRST = LineSettings.of(RATES.get(0));

  private static final long DWELL_MILLIS = 1500;
  private static final long PROMISING_DWELL_MILLIS = 12_000;

  private final Port port;
  private final List<Protocol> protocols;
  private final byte[] buffer = new byte[1024];
  private Audition audition;
  private int attempt;
  private long tunedAt;

  public Hunt(Port port, List<Protocol> protocols, long nowMillis) throws IOException {
    this.port = port;
    this.protocols = protocols;
    audition = tune(nowMillis);
  }

  /** Reads once. */
  public Optional<Lock> step(long nowMillis) throws IOException {
    int count = port.read(buffer);
    if (count > 0) {
      audition.hear(buffer, count);
    } else {
      audition.quiet();
    }
    Optional<Lock> lock =
        audition.proven().map(p -> new Lock(line(), p, ByteView.of(audition.heard())));
    long dwell = audition.hasFrames() ? PROMISING_DWELL_MILLIS : DWELL_MILLIS;
    if (lock.isEmpty() && nowMillis - tunedAt > dwell) {
      attempt++;
      audition = tune(nowMillis);
    }
    return lock;
  }

  private LineSettings line() {
    return LineSettings.of(RATES.get(attempt % RATES.size()));
  }

  private Audition tune(long nowMillis) throws IOException {
    port.configure(line());
    tunedAt = nowMillis;
    return new Audition(protocols);
  }
}
