package navgate.receiver.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The receivers that are running, each under a name of its own. */
final class Roster {
  private final Surroundings gateway;
  private final Consumer<String> afterStop;
  private final Map<String, Receiver> receivers = new ConcurrentHashMap<>();

  Roster(Surroundings gateway, Consumer<String> afterStop) {
    this.gateway = gateway;
    this.afterStop = afterStop;
  }

  /** Empty if the name is taken. */
  Optional<Running> start(ReceiverSpec spec) {
    Receiver receiver = new Receiver(spec, gateway, Ticker.SYSTEM);
    if (receivers.putIfAbsent(spec.name(), receiver) != null) {
      return Optional.empty();
    }
    ReceiverThread thread = new ReceiverThread(receiver);
    return Optional.of(
        () -> {
          thread.close();
          afterStop.accept(spec.name());
          receivers.remove(spec.name());
        });
  }

  Optional<Receiver> find(String name) {
    return Optional.ofNullable(receivers.get(name));
  }

  Set<String> names() {
    return new TreeSet<>(receivers.keySet());
  }

  /** Whether the operator has given this device a receiver of its own, by whatever path. */
  boolean isNamedElsewhere(Path device) {
    return receivers.values().stream()
        .anyMatch(
            receiver -> receiver.spec.named() && isSame(receiver.spec.port(), device.toString()));
  }

  boolean hasReadOnlyOn(String port) {
    return receivers.values().stream()
        .anyMatch(
            receiver -> receiver.spec.config().readOnly() && isSame(receiver.spec.port(), port));
  }

  private static boolean isSame(String port, String other) {
    try {
      return Files.isSameFile(Path.of(port), Path.of(other));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }
}
