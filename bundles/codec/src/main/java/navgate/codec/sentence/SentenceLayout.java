package navgate.codec.sentence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.MessageLayout;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/**
 * The table of a sentence. Empty and malformed fields are left out of the values. Reading and then
 * writing returns any payload exactly: the message's {@code wire} part keeps the {@code spelling}
 * of each field that we would write otherwise, any {@code extra} text past the layout, and the
 * number of {@code cells} if the sentence ends elsewhere than ours would.
 */
public final class SentenceLayout implements MessageLayout {
  private static final String SPELLING = "spelling";
  private static final String EXTRA = "extra";
  private static final String CELLS = "cells";

  private final List<Field> table;

  /** How many fields are always written, and how many a sentence must have to be read. */
  private final int written;

  private final int needed;

  /** The first cell of each field, and then the end, were the list empty. */
  private final int[] offsets;

  private final @Nullable Repeat list;
  private final int listIndex;
  private final int listStride;

  private SentenceLayout(List<Field> table, int written, int needed) {
    this.table = table;
    this.written = written;
    this.needed = needed;
    offsets = new int[table.size() + 1];
    Repeat found = null;
    int foundAt = table.size();
    for (int i = 0; i < table.size(); i++) {
      offsets[i + 1] = offsets[i];
      if (!(table.get(i).bare() instanceof Repeat repeat)) {
        offsets[i + 1] += table.get(i).width();
      } else if (found == null) {
        found = repeat;
        foundAt = i;
      } else {
        throw new IllegalArgumentException(repeat.name + " is a second list");
      }
    }
    list = found;
    listIndex = foundAt;
    listStride = found == null ? 0 : found.width();
  }

  /** A sentence whose fields must be given for encoding unless marked otherwise: most inputs. */
  public static SentenceLayout of(Field... fields) {
    return new SentenceLayout(List.of(fields), fields.length, fields.length);
  }

  /** A sentence of which any field can be empty: most outputs. */
  public static SentenceLayout sparse(Field... fields) {
    return of(Stream.of(fields).map(Omissible::ensure).toArray(Field[]::new));
  }

  /** Adds fields of later versions of the standard, which are written up to the last one given. */
  public SentenceLayout withTail(Field... fields) {
    Stream<Field> tail = Stream.of(fields).map(Omissible::ensure);
    return new SentenceLayout(Stream.concat(table.stream(), tail).toList(), written, needed);
  }

  /** Reads a sentence that ends early, as long as it has this field. */
  public SentenceLayout mayEndAfter(String name) {
    return new SentenceLayout(table, written, indexOf(table, name) + 1);
  }

  /**
   * Finds a field for a {@link Cursor}, by a path such as {@code lat} or {@code satellites.prn}.
   */
  public Column column(String path) {
    String[] names = path.split("\\.", -1);
    int index = indexOf(table, names[0]);
    int cell = offsets[index];
    Field field = table.get(index).bare();
    if (field instanceof Repeat repeat) {
      field = repeat.element.bare();
    }
    for (int depth = 1; depth < names.length; depth++) {
      List<Field> members = field instanceof Group group ? group.members : List.of();
      int member = indexOf(members, names[depth]);
      cell += members.stream().limit(member).mapToInt(Field::width).sum();
      field = members.get(member).bare();
    }
    return new Column(cell, index == listIndex ? listStride : 0, index > listIndex, field);
  }

  @Override
  public List<FieldInfo> fields() {
    return Field.infos(table);
  }

  /** Counts in cells. */
  @Override
  public int leftOver(ByteView payload) {
    Cells cells = Cells.of(payload);
    int listLength = listLength(cells);
    return isCoveredBy(cells, listLength)
        ? Math.max(0, cells.count() - offset(table.size(), listLength))
        : MALFORMED;
  }

  /** Every field of a payload that fits, for sentences that are rare enough to afford a map. */
  public Map<String, Object> read(ByteView payload) {
    return read(payload, new HashMap<>());
  }

  @Override
  public Map<String, Object> read(ByteView payload, Map<String, Object> wire) {
    Cells cells = Cells.of(payload);
    int listLength = listLength(cells);
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> spelling = new LinkedHashMap<>();
    for (int i = 0; i < table.size(); i++) {
      Field field = table.get(i);
      int first = offset(i, listLength);
      int width = offset(i + 1, listLength) - first;
      Object value = field.read(cells, first, width);
      if (value != null) {
        values.put(field.name, value);
      }
      String text = cells.text(first, width);
      if (!Spelling.isOurs(field, value, text)) {
        spelling.put(key(i), text);
      }
    }
    if (!spelling.isEmpty()) {
      wire.put(SPELLING, Collections.unmodifiableMap(spelling));
    }
    int end = offset(table.size(), listLength);
    int usual = offset(written, listLength);
    if (cells.count() > end) {
      wire.put(EXTRA, cells.text(end, cells.count() - end));
    } else if (cells.count() != lastFilled(cells, usual)) {
      wire.put(CELLS, (long) cells.count());
    }
    return values;
  }

  @Override
  public byte[] write(Map<String, Object> fields, Map<String, Object> wire)
      throws InvalidMessageException {
    Values.requireKnown("", fields, fields());
    Map<?, ?> spelling = wire.get(SPELLING) instanceof Map<?, ?> kept ? kept : Map.of();
    StringBuilder payload = new StringBuilder();
    int usual = 0;
    for (int i = 0; i < table.size(); i++) {
      Field field = table.get(i);
      String text = Spelling.write(field, fields.get(field.name), spelling.get(key(i)));
      if (!Spelling.spansNothing(field, text)) {
        payload.append(',').append(text);
        usual += i < written ? Cells.of(text).count() : 0;
      }
    }
    Object extra = wire.get(EXTRA);
    if (extra == null) {
      trim(payload, Values.headerValue(wire, CELLS, Syntax.MAX_LENGTH, usual));
    } else if (extra instanceof String text && Syntax.isPayload(text)) {
      payload.append(',').append(text);
    } else {
      throw Field.refusal(EXTRA, "printable ASCII without * or $", extra);
    }
    return payload.toString().getBytes(ISO_8859_1);
  }

  int listLength(Cells cells) {
    return list == null ? 0 : Math.max(0, list.sizing.length(cells, offsets[listIndex]));
  }

  int listStride() {
    return listStride;
  }

  boolean isCoveredBy(Cells cells, int listLength) {
    return cells.count() >= offset(needed, listLength);
  }

  private int offset(int index, int listLength) {
    return offsets[index] + (index > listIndex ? listLength * listStride : 0);
  }

  /** A field's name, or for a literal its place in the table. */
  private String key(int index) {
    String name = table.get(index).name;
    return name.isEmpty() ? "#" + (index + 1) : name;
  }

  /** The number of cells up to the last that is not empty, but at least {@code least}. */
  private static int lastFilled(Cells cells, int least) {
    int count = cells.count();
    while (count > least && cells.length(count - 1) == 0) {
      count--;
    }
    return Math.max(count, least);
  }

  /** Drops empty cells from the end, down to {@code least} cells. */
  private static void trim(StringBuilder payload, int least) {
    long count = payload.chars().filter(c -> c == ',').count();
    for (; count > least && payload.charAt(payload.length() - 1) == ','; count--) {
      payload.setLength(payload.length() - 1);
    }
  }

  private static int indexOf(List<Field> fields, String name) {
    return IntStream.range(0, fields.size())
        .filter(i -> fields.get(i).name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no field " + name));
  }
}
