package navgate.simulator;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import navgate.api.report.Antenna;
import navgate.simulator.internal.firmware.Device;
import navgate.simulator.internal.firmware.Vocabulary;
import navgate.simulator.internal.line.Cable;
import navgate.stream.Plugins;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A GPS receiver that a host opens like a serial port, at a symbolic link. Its bytes come at its
 * baud rate, and garbled if the host's port is set otherwise. It drives a {@link Route} by the
 * system clock, and skips an epoch if the last is still being sent. It obeys the commands that
 * reach it at its own rate while it is awake. Any thread may call it.
 */
public final class SimulatedReceiver implements AutoCloseable {
  /** What the host writes beyond this is read but not kept. */
  public static final int MAX_HOST_BYTES = 1024 * 1024;

  private static final Logger LOG = LoggerFactory.getLogger(SimulatedReceiver.class);

  /** USB serial adapters hand bytes over in lumps about this far apart. */
  private static final long PAUSE_MILLIS = 10;

  // Antenna faults, if asked for, in each minute since the start.
  private static final int FAULT_FROM_SECOND = 10;
  private static final int FAULT_UNTIL_SECOND = 15;

  private final Path link;
  private final Route route;
  private final long periodMillis;
  private final boolean antennaFaults;
  private final Cable cable;
  private final Instant started = Instant.now();
  private final long startedNanos = System.nanoTime();
  private final Device device;
  private Optional<Antenna> forcedAntenna;
  private long nextEpochMillis;

  private boolean silent;
  private boolean closed;

  private SimulatedReceiver(Builder builder) throws IOException {
    link = builder.link;
    route = builder.route;
    periodMillis = 1000 / builder.hertz;
    antennaFaults = builder.antennaFaults;
    forcedAntenna = builder.antenna;
    new Vocabulary(builder.plugins).require(builder.protocol);
    device = new Device(builder.plugins, builder.protocol, builder.uart, route, started);
    builder.version.ifPresent(device::setVersion);
    nextEpochMillis = latestEpochMillis() + periodMillis;
    cable = new Cable(link, MAX_HOST_BYTES);
  }

  /** Unless told otherwise: NMEA at 4800 baud 8N1, 1 Hz, {@link Route#DEFAULT}, a sound antenna. */
  public static Builder on(Path link, Plugins plugins) {
    return new Builder(link, plugins);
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
    device.force(device.protocol(), new Uart(baud, device.uart().framing()));
  }

  /** Takes effect with the next epoch. */
  public synchronized void changeProtocol(String protocol) {
    device.vocabulary().require(protocol);
    device.force(protocol, device.uart());
  }

  /** Adds the protocols that it lacks, so that it can be switched to them. It forgets none. */
  public synchronized void learn(Plugins plugins) {
    device.learn(plugins);
  }

  public synchronized String protocol() {
    return device.protocol();
  }

  public synchronized int baud() {
    return device.uart().baud();
  }

  /** In degrees. */
  public synchronized double elevationMask() {
    return device.elevationMask();
  }

  public synchronized boolean isAsleep() {
    return device.isAsleep();
  }

  /** How many records its Axiom history holds. */
  public synchronized int loggedRecords() {
    return device.loggedRecords();
  }

  /** Obeys the next commands, but does not say so. */
  public synchronized void loseAcknowledgements(int count) {
    device.faults().loseAcknowledgements(count);
  }

  /** Does not obey the next command, and sends a NAK if its protocol has one. */
  public synchronized void refuseNextCommand() {
    device.faults().refuseNextCommand();
  }

  /** Acknowledges the next change of baud rate or protocol, and stays as it is. */
  public synchronized void ignoreNextSwitch() {
    device.faults().ignoreNextSwitch();
  }

  /** Returns to the line and the settings that it was built with, and announces itself. */
  public synchronized void powerCycle() {
    cable.dropBurst();
    device.powerCycle(now());
  }

  /** All that the host has written so far, as it wrote it, whatever its baud rate. */
  public synchronized byte[] hostBytes() {
    if (!closed) {
      listen();
    }
    return cable.hostBytes();
  }

  /** The epochs sent to their last byte, whether or not a host was reading. */
  public synchronized long epochsSent() {
    return cable.epochsSent();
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
      cable.unplug();
    } catch (IOException e) {
      LOG.warn("cannot remove {}: {}", link, e.toString());
    }
  }

  private synchronized void run() {
    try {
      while (!closed) {
        listen();
        transmit();
        if (latestEpochMillis() >= nextEpochMillis) {
          beginEpoch(latestEpochMillis());
        }
        wait(Math.max(1, Math.min(PAUSE_MILLIS, nextEpochMillis - now().toEpochMilli())));
      }
    } catch (InterruptedException | RuntimeException e) {
      LOG.error("the simulated receiver at {} has failed", link, e);
      close();
    }
  }

  private void listen() {
    cable.listen(
        device::uart,
        bytes -> {
          if (!silent) {
            device.hear(bytes, now());
          }
        });
  }

  private void transmit() {
    cable.advance();
    if (cable.isIdle() && !silent) {
      device
          .next(now())
          .ifPresent(next -> cable.beginBurst(next.bytes().copy(), next.uart(), next.isEpoch()));
    }
  }

  private void beginEpoch(long millis) {
    nextEpochMillis = millis + periodMillis;
    if (!silent && !cable.carriesEpoch()) {
      Instant time = Instant.ofEpochMilli(millis);
      device.epoch(time, antennaAt(time));
      transmit();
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
    private final Plugins plugins;
    private Optional<String> version = Optional.empty();
    private String protocol = "nmea";
    private Uart uart = Uart.at(4800);
    private int hertz = 1;
    private Route route = Route.DEFAULT;
    private Optional<Antenna> antenna = Optional.empty();
    private boolean antennaFaults;

    private Builder(Path link, Plugins plugins) {
      this.link = link;
      this.plugins = plugins;
    }

    /** The firmware's version string, from which a host may tell its dialect. */
    public Builder version(String version) {
      this.version = Optional.of(version);
      return this;
    }

    /**
     * The protocol that it starts in, which also decides its make: {@code nmea} or {@code sirf} (a
     * u-blox TIM), {@code zodiac} (a Rockwell Jupiter) or {@code axiom} (an Axiom logger).
     */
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
      return new Vocabulary(plugins).missingFor(protocol).isEmpty();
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
