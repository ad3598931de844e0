package navgate.codec;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import navgate.api.message.Direction;

/**
 * A message, declared once. Decoding, encoding and documentation all come from it.
 *
 * @param <L> the kind of layout
 * @param id the ID on the wire; a sub-ID follows a dot
 * @param dialects the firmware families that have this layout; empty if all do
 * @param derivation computes further values from the decoded fields
 */
public record Declaration<L extends MessageLayout>(
    Direction direction,
    String id,
    String name,
    String summary,
    L layout,
    List<String> dialects,
    UnaryOperator<Map<String, Object>> derivation) {

  /** A message that the receiver sends. The summary ends with its place in the manual. */
  public static <L extends MessageLayout> Declaration<L> output(
      String id, String name, String summary, L layout) {
    return new Declaration<>(Direction.OUT, id, name, summary, layout, List.of(), f -> Map.of());
  }

  /** A message that the receiver accepts. The summary ends with its place in the manual. */
  public static <L extends MessageLayout> Declaration<L> input(
      String id, String name, String summary, L layout) {
    return new Declaration<>(Direction.IN, id, name, summary, layout, List.of(), f -> Map.of());
  }

  public Declaration<L> only(String... families) {
    return new Declaration<>(direction, id, name, summary, layout, List.of(families), derivation);
  }

  public Declaration<L> deriving(UnaryOperator<Map<String, Object>> fromFields) {
    return new Declaration<>(direction, id, name, summary, layout, dialects, fromFields);
  }

  /** The ID without its sub-ID. */
  public String baseId() {
    int dot = id.indexOf('.');
    return dot < 0 ? id : id.substring(0, dot);
  }

  public boolean existsIn(String dialect) {
    return dialects.isEmpty() || dialects.contains(dialect);
  }
}
