package navgate.simulator;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import navgate.api.message.InvalidMessageException;
import navgate.api.report.Antenna;
import navgate.simulator.internal.firmware.Firmware;
import navgate.simulator.internal.firmware.Solution;
import navgate.simulator.internal.line.Burst;
import navgate.simulator.internal.line.Pty;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A GPS receiver that a host opens like a serial port, at a symbolic link. Its bytes come at its
 * baud rate, and garbled if the host's port is set otherwise. It drives a {@link Route} by the
 * system clock, and skips an epoch if the last is still being sent. Any thread may call it.
 */
public final class SimulatedReceiver implements AutoCloseable {
  /** What the host writes beyond this is read but not kept. */
  public static final int MAX_HOST_BYTES = 1024 * 1024;

  private static final Logger LOG = LoggerFactory.getLogger(SimulatedReceiver.class);

  /** USB serial adapters hand bytes over in lumps about this far apart. */
  private static final long SENDING_PAUSE_MILLIS = 10;

  private static final long LISTENING_PAUSE_MILLIS = 100;

  // Antenna faults, if asked for, in each minute since the start.
  private static final int FAULT_FROM_SECOND = 10;
  private static final int FAULT_UNTIL_SECOND = 15;

  private final Path link;
  private final Catalogs catalogs;
  private final Route route;
  private final long periodMillis;
  private final boolean antennaFaults;
  private final Pty pty;
  private final Instant started = Instant.now();
  private final long startedNanos = System.nanoTime();
  private final ByteArrayOutputStream hostBytes = new ByteArrayOutputStream();

  private Firmware firmware;
  private Uart uart;
  private Optional<Antenna> forcedAntenna = Optional.empty();
  private @Nullable Burst burst;
  private long nextEpochMillis;
  private long epochsSent;
  private boolean silent;
  private boolean closed;

  private SimulatedReceiver(Builder builder) throws IOException {
    link = builder.link;
    catalogs = builder.catalogs;
    route = builder.route;
    periodMillis = 1000 / builder.hertz;
    antennaFaults = builder.antennaFaults;
    uart = builder.uart;
    forcedAntenna = builder.antenna;
    firmware = usable(builder.protocol);
    nextEpochMillis = latestEpochMillis() + periodMillis;
    pty = Pty.linkedAt(link);
  }

  /** Unless told otherwise: NMEA at 4800 baud 8N1, 1 Hz, {@link Route#DEFAULT}, a sound antenna. */
  public static Builder on(Path link, Plugins plugins) {
    return new Builder(link, new Catalogs(plugins));
  }

  public Path link() {
    return link;
  }

  public Route route() {
    return route;
  }

  /** Reports this state from the next epoch on. A fault weakens the signals but keeps the fix. */
  public synchronized void forceAntenna(Antenna state) {
    forcedAntenna = Optional.of(state);
  }

  /** Sends nothing after the epoch in progress. The port stays. */
  public synchronized void fallSilent() {
    silent = true;
  }

  public synchronized void resume() {
    silent = false;
  }

  /** Takes effect with the next epoch. */
  public synchronized void changeBaud(int baud) {
    uart = new Uart(baud, uart.framing());
  }

  /** Takes effect with the next epoch. */
  public synchronized void changeProtocol(String protocol) {
    firmware = usable(protocol);
  }

  /** All that the host has written so far, as it wrote it, whatever its baud rate. */
  public synchronized byte[] hostBytes() {
    if (!closed) {
      listen();
    }
    return hostBytes.toByteArray();
  }

  /** The epochs sent to their last byte, whether or not a host was reading. */
  public synchronized long epochsSent() {
    return epochsSent;
  }

  /** Unplugs the receiver: the link goes, and the host's reads fail. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    listen();
    closed = true;
    notifyAll();
    try {
      pty.close();
    } catch (IOException e) {
      LOG.warn("cannot remove {}: {}", link, e.toString());
    }
  }

  private Firmware usable(String protocol) {
    Firmware chosen = Firmware.speaking(protocol);
    List<String> missing = chosen.missingFrom(catalogs);
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "no plugin has the " + protocol + " messages " + String.join(", ", missing));
    }
    return chosen;
  }

  private synchronized void run() {
    try {
      while (!closed) {
        listen();
        transmit();
        if (latestEpochMillis() >= nextEpochMillis) {
          beginEpoch(latestEpochMillis());
        }
        long pause = burst == null ? LISTENING_PAUSE_MILLIS : SENDING_PAUSE_MILLIS;
        wait(Math.max(1, Math.min(pause, nextEpochMillis - now().toEpochMilli())));
      }
    } catch (InvalidMessageException | InterruptedException | RuntimeException e) {
      LOG.error("the simulated receiver at {} has failed", link, e);
      close();
    }
  }

  private void listen() {
    for (byte[] bytes = pty.read(); bytes.length > 0; bytes = pty.read()) {
      hostBytes.write(bytes, 0, Math.min(bytes.length, MAX_HOST_BYTES - hostBytes.size()));
      if (hostBytes.size() == MAX_HOST_BYTES) {
        return; // A host that never stops writing must not hold up the epochs.
      }
    }
  }

  private void transmit() {
    if (burst != null) {
      pty.write(burst.advanceTo(System.nanoTime(), pty.host()));
      if (burst.isOver()) {
        burst = null;
        epochsSent++;
      }
    }
  }

  private void beginEpoch(long millis) throws InvalidMessageException {
    nextEpochMillis = millis + periodMillis;
    if (!silent && burst == null) {
      Instant time = Instant.ofEpochMilli(millis);
      Solution solution = Solution.of(epochsSent, time, route, antennaAt(time));
      burst = new Burst(firmware.encode(solution, catalogs), uart, System.nanoTime());
    }
  }

  private Antenna antennaAt(Instant time) {
    Duration running = Duration.between(started, time);
    long second = running.toSeconds() % 60;
    boolean faulty = antennaFaults && second >= FAULT_FROM_SECOND && second < FAULT_UNTIL_SECOND;
    Antenna fault = running.toMinutes() % 2 == 0 ? Antenna.OPEN : Antenna.SHORT;
    return forcedAntenna.orElse(faulty ? fault : Antenna.OK);
  }

  private long latestEpochMillis() {
    return now().toEpochMilli() / periodMillis * periodMillis;
  }

  /** A receiver's time does not jump when the host's clock is set. */
  private Instant now() {
    return started.plusNanos(System.nanoTime() - startedNanos);
  }

  /** A receiver that is not plugged in yet. */
  public static final class Builder {
    private final Path link;
    private final Catalogs catalogs;
    private String protocol = "nmea";
    private Uart uart = Uart.at(4800);
    private int hertz = 1;
    private Route route = Route.DEFAULT;
    private Optional<Antenna> antenna = Optional.empty();
    private boolean antennaFaults;

    private Builder(Path link, Catalogs catalogs) {
      this.link = link;
      this.catalogs = catalogs;
    }

    /** One of {@code nmea}, {@code sirf} and {@code zodiac}. */
    public Builder protocol(String protocol) {
      this.protocol = protocol;
      return this;
    }

    public Builder baud(int baud) {
      uart = new Uart(baud, uart.framing());
      return this;
    }

    public Builder framing(Framing framing) {
      uart = new Uart(uart.baud(), framing);
      return this;
    }

    /** Epochs a second. They fall on whole hundredths, which is all that SiRF can state. */
    public Builder hertz(int hertz) {
      if (hertz < 1 || hertz > 50 || 100 % hertz != 0) {
        throw new IllegalArgumentException(
            "hertz must be 1, 2, 4, 5, 10, 20, 25 or 50, not " + hertz);
      }
      this.hertz = hertz;
      return this;
    }

    public Builder route(Route route) {
      this.route = route;
      return this;
    }

    /** As {@link SimulatedReceiver#forceAntenna}, from the first epoch. */
    public Builder antenna(Antenna state) {
      antenna = Optional.of(state);
      return this;
    }

    /**
     * Reports a fault for 5 s of each minute, the first after 10 s: open and short in turn.
     * Zodiac's messages have no antenna state.
     */
    public Builder antennaFaults() {
      antennaFaults = true;
      return this;
    }

    /** Whether the plugins declare every message that this receiver sends. */
    public boolean hasItsPlugins() {
      return Firmware.speaking(protocol).missingFrom(catalogs).isEmpty();
    }

    /**
     * Plugs the receiver in. The link exists on return, and replaces one that was there.
     *
     * @throws IOException with a one-line message
     */
    public SimulatedReceiver start() throws IOException {
      SimulatedReceiver receiver = new SimulatedReceiver(this);
      Thread thread = new Thread(receiver::run, "simulator-" + link.getFileName());
      thread.setDaemon(true);
      thread.start();
      return receiver;
    }
  }
}
