package navgate.simulator.internal.firmware;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import navgate.api.bytes.ByteView;
import navgate.api.message.Message;
import navgate.api.report.Antenna;
import navgate.geodesy.Datum;
import navgate.geodesy.Datums;
import navgate.simulator.Route;
import navgate.simulator.Uart;
import navgate.stream.Plugins;

/** A receiver without its wire and its clock: bytes and times go in, and bytes come out. */
public final class Device {
  /** Replies to a host that asks faster than the line can answer are dropped beyond this. */
  private static final int MAX_WAITING = 256;

  private static final int PAST_RECORDS = 60;

  /** Bytes to send, on the line as it was set when they were made. */
  public record Output(ByteView bytes, Uart uart, boolean isEpoch) {}

  private final Route route;
  private final Faults faults = new Faults();
  private final Queue<Output> waiting = new ArrayDeque<>();
  private final String factoryProtocol;
  private final Uart factoryUart;

  final HistoryLog history = new HistoryLog();
  final FlashLog flash = new FlashLog();
  final OrbitStore orbits = new OrbitStore();
  Make make;
  Settings settings = new Settings();
  String version;

  private Vocabulary vocabulary;
  private Ear ear;
  private String protocol;
  private Uart uart;
  private Instant now;
  private Instant fixFrom = Instant.MIN;
  private Antenna antenna = Antenna.OK;
  private long epochs;
  private boolean halted;

  /** Its logs start with the last ten minutes of its route. */
  public Device(Plugins plugins, String protocol, Uart uart, Route route, Instant now) {
    vocabulary = new Vocabulary(plugins);
    ear = vocabulary.newEar();
    make = Make.speaking(protocol);
    version = make.version;
    factoryProtocol = protocol;
    factoryUart = uart;
    this.protocol = protocol;
    this.uart = uart;
    this.route = route;
    this.now = now;
    for (long age = PAST_RECORDS; age > 0; age--) {
      long second = now.getEpochSecond() - age * HistoryLog.DEFAULT_SECONDS;
      Solution past = Solution.of(Instant.ofEpochSecond(second), route, antenna, settings, true);
      history.offer(past);
      flash.write(past);
    }
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public void learn(Plugins offered) {
    vocabulary = vocabulary.with(offered);
    ear = vocabulary.newEar();
  }

  public Faults faults() {
    return faults;
  }

  public String protocol() {
    return protocol;
  }

  public Uart uart() {
    return uart;
  }

  public double elevationMask() {
    return settings.elevationMask;
  }

  public boolean isAsleep() {
    return settings.power.isAsleep();
  }

  public int loggedRecords() {
    return history.records().size();
  }

  public void setVersion(String version) {
    this.version = version;
  }

  /** Changes the line unasked. For a protocol that its make lacks, it becomes another make. */
  public void force(String protocol, Uart uart) {
    if (!make.speaks(protocol)) {
      make = Make.speaking(protocol);
      version = make.version;
    }
    this.protocol = protocol;
    this.uart = uart;
  }

  public void powerCycle(Instant time) {
    now = time;
    waiting.clear();
    halted = false;
    restoreDefaults();
    restart(Start.HOT);
  }

  /** Takes bytes as its own UART has read them. */
  public void hear(byte[] bytes, Instant time) {
    now = time;
    if (!halted && !isAsleep()) {
      for (Request request : ear.hear(bytes, protocol, make.dialect())) {
        // A command may have changed the protocol since these bytes were framed.
        if (!halted && request.message().protocol().equals(protocol)) {
          firmware().obey(request);
        }
      }
    }
  }

  /** Navigates, and reports the result unless the last report is still waiting. */
  public void epoch(Instant time, Antenna state) {
    now = time;
    antenna = state;
    Firmware firmware = firmware();
    if (settings.power.wakesAt(time)) {
      send(firmware.okToSend(true));
    }
    if (halted || isAsleep()) {
      return;
    }
    Solution solution = solution();
    if (solution.hasFix()) {
      history.offer(solution);
      flash.offer(solution);
    }
    if (waiting.stream().noneMatch(Output::isEpoch)) {
      List<Message> report = new ArrayList<>();
      for (String id : firmware.outputs()) {
        if (settings.schedule.isDue(id, epochs)) {
          report.addAll(firmware.output(id, solution));
        }
      }
      waiting.add(new Output(encode(report), uart, true));
      epochs++;
    }
  }

  /** What to send next, now that the line is idle. With nothing left to say, it may go to sleep. */
  public Optional<Output> next(Instant time) {
    if (waiting.isEmpty() && !halted && !time.isBefore(fixFrom) && settings.power.dozesAt(time)) {
      send(firmware().okToSend(false));
    }
    return Optional.ofNullable(waiting.poll());
  }

  Firmware firmware() {
    return Firmware.of(protocol, this);
  }

  Instant now() {
    return now;
  }

  long epochs() {
    return epochs;
  }

  Solution solution() {
    return Solution.of(now, route, antenna, settings, !now.isBefore(fixFrom));
  }

  void send(Message message) {
    send(List.of(message));
  }

  void send(List<Message> messages) {
    if (!messages.isEmpty() && waiting.size() < MAX_WAITING) {
      waiting.add(new Output(encode(messages), uart, false));
    }
  }

  /** Sends one of the firmware's outputs at once, and says whether there is such an output. */
  boolean poll(String id) {
    List<Message> answer = firmware().output(id, solution());
    send(answer);
    return !answer.isEmpty();
  }

  void acknowledge(Message acknowledgement) {
    if (!faults.losesAcknowledgement()) {
      send(acknowledgement);
    }
  }

  /** Obeys a command to change the line, and says whether it did. */
  boolean switchTo(String protocol, Uart uart) {
    boolean obeyed = !faults.ignoresSwitch();
    if (obeyed) {
      force(protocol, uart);
    }
    return obeyed;
  }

  void restart(Start start) {
    if (start == Start.FACTORY) {
      restoreDefaults();
    }
    orbits.restart(start);
    fixFrom = now.plusSeconds(start.secondsToFix);
    send(firmware().banner());
  }

  /** Waits for new firmware, which never comes, until the power is cycled. */
  void halt() {
    halted = true;
  }

  /** Nothing for a code that the make's list gives no shift for. */
  Optional<Datum> datum(int code) {
    return Datums.nameOf(make.datums, code).flatMap(Datums::named);
  }

  private void restoreDefaults() {
    settings = new Settings();
    force(factoryProtocol, factoryUart);
  }

  private ByteView encode(List<Message> messages) {
    return vocabulary.encode(messages, make, settings.unchecked);
  }
}
