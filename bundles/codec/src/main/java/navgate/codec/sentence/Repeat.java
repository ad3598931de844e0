package navgate.codec.sentence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A list of one kind of element. */
public final class Repeat extends Field {
  /** Tells how many elements a sentence has room for, given the list's first cell. */
  interface Sizing {
    int length(Cells cells, int first);
  }

  final Field element;
  final Sizing sizing;
  private final int slots;
  private final int most;

  Repeat(Field element, int slots, int most, Sizing sizing) {
    super(element.name);
    this.element = element;
    this.slots = slots;
    this.most = most;
    this.sizing = sizing;
  }

  /**
   * Reads another number of slots too, as receivers send in GSA. So many decimal numbers follow the
   * list, and after them perhaps one code, which is known by having no decimal point.
   */
  public Repeat orAnyNumberBefore(int decimals) {
    int stride = width();
    Sizing counted =
        (cells, first) -> {
          int room = cells.count() - first - decimals;
          int last = cells.count() - 1;
          if (room <= 0 || room == slots * stride) {
            return Math.max(1, room / stride);
          }
          boolean endsInCode =
              !cells.contains(last, '.')
                  && (room == slots * stride + 1 || cells.contains(last - 1, '.'));
          return Math.max(1, (endsInCode ? room - 1 : room) / stride);
        };
    return new Repeat(element, slots, most, counted);
  }

  @Override
  int width() {
    return element.width();
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.LIST)
        .withRange(0, most)
        .withMembers(List.of(element.info()));
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    List<Object> values = new ArrayList<>();
    int stride = width();
    for (int cell = first; cell < first + width; cell += stride) {
      Object value = element.read(cells, cell, stride);
      if (value != null) {
        values.add(value);
      }
    }
    return values.isEmpty() ? null : Collections.unmodifiableList(values);
  }

  /** For a list without slots, the empty text stands for no cells at all. */
  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    if (!(value instanceof List<?> values) || values.size() > most) {
      throw Values.refusal(path, info(), value);
    }
    List<String> elements = new ArrayList<>();
    for (Object each : values) {
      elements.add(element.write(path + "[" + elements.size() + "]", each));
    }
    while (elements.size() < slots) {
      elements.add(element.blank());
    }
    return String.join(",", elements);
  }

  @Override
  String blank() {
    return ",".repeat(Math.max(0, slots * width() - 1));
  }

  @Override
  boolean canSpan(int cells) {
    return cells == 0 ? slots == 0 : cells % width() == 0;
  }
}
