package navgate.api.message;

import java.util.List;

/**
 * A catalogue entry.
 *
 * @param summary one line on what it is for, ending with its place in the manual
 * @param dialects the firmware families that have this layout; empty if all do
 */
public record MessageInfo(
    String protocol,
    String id,
    String name,
    String summary,
    Direction direction,
    List<String> dialects,
    List<FieldInfo> fields) {

  public MessageInfo {
    dialects = List.copyOf(dialects);
    fields = List.copyOf(fields);
  }

  public boolean existsIn(String dialect) {
    return dialects.isEmpty() || dialects.contains(dialect);
  }
}
