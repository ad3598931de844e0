package navgate.settings.internal;

import java.util.Comparator;
import java.util.Optional;

/** A configuration: a PID, and for a factory PID the name of one instance. */
record Target(String pid, Optional<String> name) implements Comparable<Target> {
  /** Reads {@code navgate.mqtt} or {@code navgate.receiver-front}, as files and flags spell it. */
  static Target parse(String text) {
    String[] parts = text.split("[-~]", 2);
    return new Target(parts[0], parts.length == 2 ? Optional.of(parts[1]) : Optional.empty());
  }

  /** Receivers come last, so that whatever consumes their reports is there for the first one. */
  @Override
  public int compareTo(Target other) {
    return Comparator.comparing((Target target) -> target.name().isPresent())
        .thenComparing(Target::toString)
        .compare(this, other);
  }

  @Override
  public String toString() {
    return pid + name.map(instance -> "-" + instance).orElse("");
  }
}
