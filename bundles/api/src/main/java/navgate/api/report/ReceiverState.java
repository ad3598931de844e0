package navgate.api.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The state of the link to a receiver.
 *
 * @param details what is known of {@code protocol}, {@code dialect}, {@code baud}, {@code reason}
 *     and the counters, by their JSON names
 */
public record ReceiverState(Link link, String port, Map<String, Object> details) implements Report {
  public ReceiverState {
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
  }

  public Optional<String> text(String detail) {
    return Optional.ofNullable(details.get(detail)).map(String::valueOf);
  }

  @Override
  public String type() {
    return "state";
  }
}
