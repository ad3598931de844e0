package navgate.api.message;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.report.Report;

/**
 * One frame, with its fields by name and in engineering units. Values are {@link String}, {@link
 * Boolean} and {@link Number}, and lists and maps of those.
 *
 * @param id the protocol's own ID, as text; may be empty for encoding if the name is given
 * @param name the catalogue's name, or {@link #UNKNOWN}; may be empty if the ID is given
 * @param derived values computed from the fields, which encoding ignores
 * @param wire what else it takes to return the frame exactly: header values, bytes past the known
 *     layout, the dialect whose layout was used; empty for a message written by hand
 */
public record Message(
    String protocol,
    String id,
    String name,
    Map<String, Object> fields,
    Map<String, Object> derived,
    Map<String, Object> wire)
    implements Report {

  /** The name of a message that is not in the catalogue. */
  public static final String UNKNOWN = "unknown";

  public Message {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    derived = Collections.unmodifiableMap(new LinkedHashMap<>(derived));
    wire = Collections.unmodifiableMap(new LinkedHashMap<>(wire));
  }

  /** A message to encode, chosen by its catalogue name. */
  public static Message named(String protocol, String name, Map<String, Object> fields) {
    return new Message(protocol, "", name, fields, Map.of(), Map.of());
  }

  @Override
  public String type() {
    return "message";
  }
}
