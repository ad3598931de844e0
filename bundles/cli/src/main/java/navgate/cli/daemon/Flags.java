package navgate.cli.daemon;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import navgate.api.settings.Names;
import org.jspecify.annotations.Nullable;

/** Command-line settings, in the form in which the settings bundle takes them. */
final class Flags {
  private final StringBuilder lines = new StringBuilder();

  /** Does nothing for a flag that was not given. */
  Flags set(String flag, String target, String key, @Nullable String value) {
    if (value != null) {
      if (value.isEmpty() || (target + value).chars().anyMatch(Character::isISOControl)) {
        throw new IllegalArgumentException(flag + " must not be empty or hold control characters");
      }
      lines.append(String.join("\t", flag, target, key, value)).append('\n');
    }
    return this;
  }

  /** Takes {@code NAME=PATH}, or a path alone, which is named after its last part. */
  Flags ports(List<String> ports) {
    Set<String> names = new HashSet<>();
    for (String port : ports) {
      int equals = port.indexOf('=');
      boolean named = equals >= 0 && !port.substring(0, equals).matches("(\\.*|tcp:)/.*");
      String name = named ? port.substring(0, equals) : Names.ofPort(port);
      if (!names.add(name)) {
        throw new IllegalArgumentException(
            "two ports are called " + name + "; use --port NAME=PATH");
      }
      set("--port", "navgate.receiver-" + name, "port", named ? port.substring(equals + 1) : port);
    }
    return this;
  }

  @Override
  public String toString() {
    return lines.toString();
  }
}
