package navgate.codec.sentence;

import java.util.regex.Pattern;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.api.protocol.Stamp;
import org.jspecify.annotations.Nullable;

/** A UTC time of day: {@code 161229.487} shown as {@code 16:12:29.487}, with the same decimals. */
final class Time extends Field {
  private static final Pattern SHOWN = Pattern.compile("\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,9})?");

  Time(String name) {
    super(name);
  }

  /** States a {@link Cells#clock} on a stamp. */
  static Stamp state(int clock, Stamp stamp) {
    return stamp.utcTime(clock / 10_000_000, clock / 100_000 % 100, clock % 100_000);
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.TEXT).withUnit("hh:mm:ss");
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    int clock = cells.clock(first);
    if (clock == Cells.NONE || !state(clock, new Stamp()).isStated()) {
      return null;
    }
    return new StringBuilder(cells.text(first)).insert(4, ':').insert(2, ':').toString();
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    if (value instanceof String shown && SHOWN.matcher(shown).matches()) {
      String written = shown.replace(":", "");
      if (read(Cells.of(written), 0, 1) != null) {
        return written;
      }
    }
    throw refusal(path, "a time of day such as 16:12:29 or 16:12:29.487", value);
  }
}
