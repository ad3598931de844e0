package navgate.receiver.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the operator has said about one receiver. */
record ReceiverSpec(
    String name,
    String port,
    Optional<String> dialect,
    Optional<String> datum,
    Set<String> messages) {
  static ReceiverSpec of(String name, ReceiverConfig config) {
    return new ReceiverSpec(
        name,
        config.port(),
        given(config.dialect()),
        given(config.datum()),
        Set.copyOf(List.of(config.messages())));
  }

  private static Optional<String> given(String value) {
    return value.isEmpty() ? Optional.empty() : Optional.of(value);
  }
}
