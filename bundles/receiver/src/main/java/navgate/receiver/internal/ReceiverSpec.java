package navgate.receiver.internal;

import java.util.Optional;
import java.util.OptionalInt;
import navgate.api.port.LineSettings;
import navgate.stream.Plugins;

/**
 * What the operator has said about one receiver.
 *
 * @param named false for a port that was only matched by a glob
 */
record ReceiverSpec(String name, String port, boolean named, ReceiverConfig config) {
  OptionalInt baud() {
    return config.baud() == 0 ? OptionalInt.empty() : OptionalInt.of(config.baud());
  }

  Optional<LineSettings.Framing> framing() {
    return LineSettings.Framing.labelled(config.framing());
  }

  Optional<String> dialect() {
    return given(config.dialect());
  }

  Optional<String> datum() {
    return given(config.datum());
  }

  /** The installed plugins, less the protocols that a pinned one rules out. */
  Plugins allowed(Plugins installed) {
    return given(config.protocol())
        .map(
            pinned ->
                new Plugins(installed.protocol(pinned).stream().toList(), installed.extensions()))
        .orElse(installed);
  }

  private static Optional<String> given(String value) {
    return value.isEmpty() ? Optional.empty() : Optional.of(value);
  }
}
