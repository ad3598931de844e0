package navgate.api.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The one answer to a request. {@code result} holds plain values, as a message's fields do. */
public record Reply(Status status, Map<String, Object> result, Optional<String> error) {
  /** What became of a command. */
  public enum Status {
    /** The receiver acknowledged it, answered it or visibly obeyed. */
    CONFIRMED,
    /** It was written, and the protocol gives no way to know more. */
    SENT,
    REJECTED,
    TIMEOUT,
    /** Nothing was written: the arguments are bad. */
    INVALID,
    /** Nothing was written: this receiver cannot do it. */
    UNSUPPORTED,
    /** Nothing was written: this gateway does not allow it. */
    DENIED;

    public boolean isSuccess() {
      return this == CONFIRMED || this == SENT;
    }

    public Reply because(String error) {
      return new Reply(this, Map.of(), Optional.of(error));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Reply {
    result = Collections.unmodifiableMap(new LinkedHashMap<>(result));
  }

  public static Reply confirmed() {
    return confirmed(Map.of());
  }

  public static Reply confirmed(Map<String, Object> result) {
    return new Reply(Status.CONFIRMED, result, Optional.empty());
  }

  public static Reply sent() {
    return new Reply(Status.SENT, Map.of(), Optional.empty());
  }

  /** {@code status}, and {@code result} or {@code error} if there is one. */
  public Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("status", status.toString());
    if (!result.isEmpty()) {
      plain.put("result", result);
    }
    error.ifPresent(text -> plain.put("error", text));
    return plain;
  }
}
