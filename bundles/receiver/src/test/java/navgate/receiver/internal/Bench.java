package navgate.receiver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import navgate.api.command.Reply;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.report.Link;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;

/** One receiver on a {@link Wire}, stepped by hand. */
final class Bench implements Surroundings {
  static final Plugins ALL = Plugins.load(Bench.class.getClassLoader());

  final Wire wire = new Wire();
  final List<Report> reports = new ArrayList<>();
  final Map<String, Object> config = new HashMap<>();
  Plugins plugins = ALL;
  boolean named = true;
  private final Path data;
  private Receiver receiver;

  Bench(Path data) {
    this.data = data;
  }

  Bench speaking(String protocol, int baud) {
    wire.sendAt(baud);
    wire.burstAt = millis -> Bursts.of(protocol, millis);
    return this;
  }

  Receiver receiver() {
    if (receiver == null) {
      ReceiverConfig typed =
          (ReceiverConfig)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {ReceiverConfig.class},
                  (proxy, method, arguments) ->
                      config.getOrDefault(method.getName(), method.getDefaultValue()));
      receiver = new Receiver(new ReceiverSpec("gps", "/dev/gps", named, typed), this, wire);
    }
    return receiver;
  }

  /** Runs until something holds, and returns the virtual milliseconds that took. */
  long until(BooleanSupplier condition) throws InterruptedException {
    long start = wire.now;
    while (!condition.getAsBoolean()) {
      assertThat(wire.now - start).as("virtual time, with %s", wire.ratesSet).isLessThan(9_000_000);
      receiver().step();
    }
    return wire.now - start;
  }

  void run(long millis) throws InterruptedException {
    long end = wire.now + millis;
    until(() -> wire.now >= end);
  }

  long untilLink(Link link) throws InterruptedException {
    return until(() -> !reports.isEmpty() && state().link() == link);
  }

  long untilNextFix() throws InterruptedException {
    int seen = reports.size();
    return until(
        () -> reports.stream().skip(seen).anyMatch(r -> r instanceof Position p && p.hasFix()));
  }

  <T> List<T> all(Class<T> type) {
    return reports.stream().filter(type::isInstance).map(type::cast).toList();
  }

  <T> T last(Class<T> type) {
    List<T> all = all(type);
    return all.get(all.size() - 1);
  }

  ReceiverState state() {
    return last(ReceiverState.class);
  }

  @Override
  public Plugins plugins() {
    return plugins;
  }

  @Override
  public Port open(String address, LineSettings line) throws PortException {
    return wire.open(line);
  }

  @Override
  public DatePolicy dates() {
    return DatePolicy.notBefore(LocalDate.of(2026, 1, 1));
  }

  @Override
  public boolean isReadOnly(String port) {
    return false;
  }

  @Override
  public Path dataDirectory() {
    return data;
  }

  @Override
  public boolean allowsDestructive() {
    return false;
  }

  @Override
  public Instant now() {
    return Instant.parse("2026-12-20T00:00:00Z");
  }

  @Override
  public Optional<Reply> refusalIfExpired(Optional<Instant> expires) {
    return Optional.empty();
  }

  @Override
  public void publish(String name, Report report) {
    reports.add(report);
  }
}
