package navgate.codec.binary;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import navgate.api.bytes.ByteView;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.MessageLayout;
import navgate.codec.Values;

/**
 * The table of a binary payload. Reading and then writing returns any payload exactly: what the
 * fields do not cover goes into the message's {@code wire} part, as {@code extra} bytes and as a
 * list of the fields that were {@code outOfRange}.
 */
public final class Layout implements MessageLayout {
  private static final String EXTRA = "extra";
  private static final String OUT_OF_RANGE = "outOfRange";

  private final boolean bigEndian;
  private final Group table;
  private final boolean lengthDecides;
  private final Predicate<ByteView> condition;

  private final boolean exact;

  private Layout(boolean bigEndian, Group table, Predicate<ByteView> condition, boolean exact) {
    this.exact = exact;
    this.bigEndian = bigEndian;
    this.table = table;
    lengthDecides = table.size() != Field.VARIABLE && !table.hasConstant();
    this.condition = condition;
  }

  public static Layout bigEndian(Field... fields) {
    return new Layout(true, Fields.group("", fields), payload -> true, false);
  }

  public static Layout littleEndian(Field... fields) {
    return new Layout(false, Fields.group("", fields), payload -> true, false);
  }

  /** For variants that neither a constant nor the length tells apart. Asked only of what fits. */
  public Layout onlyWhen(Predicate<ByteView> payloadTest) {
    return new Layout(bigEndian, table, payloadTest, exact);
  }

  /** For a variant that only its length marks: a shorter or longer payload is another message. */
  public Layout onlyAtExactLength() {
    return new Layout(bigEndian, table, condition, true);
  }

  /** The payload's length in bytes, unless it varies. */
  public OptionalInt size() {
    return table.size() == Field.VARIABLE ? OptionalInt.empty() : OptionalInt.of(table.size());
  }

  /** Whether the payload has every field of this layout. Quick for a layout of fixed size. */
  public boolean isCoveredBy(ByteView payload) {
    return table.size() == Field.VARIABLE
        ? leftOver(payload) >= 0
        : payload.length() >= table.size();
  }

  /**
   * Finds a field at a fixed offset, by a path such as {@code mode.dgps} or {@code channels.prn}.
   */
  public Reader reader(String path) {
    return table.locate(List.of(path.split("\\.", -1)), new Reader.Place(bigEndian, 0, 0, 0));
  }

  @Override
  public List<FieldInfo> fields() {
    return table.info().members();
  }

  @Override
  public int leftOver(ByteView payload) {
    int leftOver = lengthDecides ? lengthLeftOver(payload) : walk(payload);
    if (exact && leftOver != 0) {
      return OTHER_MESSAGE;
    }
    return leftOver < 0 || condition.test(payload) ? leftOver : OTHER_MESSAGE;
  }

  private int lengthLeftOver(ByteView payload) {
    return payload.length() < table.size() ? MALFORMED : payload.length() - table.size();
  }

  private int walk(ByteView payload) {
    Input in = new Input(payload, bigEndian);
    table.skip(in);
    return in.leftOver();
  }

  /** Every field of a payload that fits, for messages that are rare enough to afford a map. */
  public Map<String, Object> read(ByteView payload) {
    return read(payload, new HashMap<>());
  }

  @Override
  public Map<String, Object> read(ByteView payload, Map<String, Object> wire) {
    Input in = new Input(payload, bigEndian);
    Map<String, Object> fields = new LinkedHashMap<>();
    table.readMembers(in, "", fields);
    if (!in.outOfRange().isEmpty()) {
      wire.put(OUT_OF_RANGE, List.copyOf(in.outOfRange()));
    }
    byte[] extra = in.extra();
    if (extra.length > 0) {
      wire.put(EXTRA, HexFormat.of().formatHex(extra));
    }
    return fields;
  }

  @Override
  public byte[] write(Map<String, Object> fields, Map<String, Object> wire)
      throws InvalidMessageException {
    Values.requireKnown("", fields, fields());
    Output out =
        new Output(bigEndian, wire.get(OUT_OF_RANGE) instanceof List<?> paths ? paths : List.of());
    table.writeMembers(out, "", fields);
    out.bytes(Values.hex(EXTRA, wire.getOrDefault(EXTRA, "")));
    return out.toByteArray();
  }
}
