package navgate.codec.sentence;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.api.protocol.Stamp;
import org.jspecify.annotations.Nullable;

/** A UTC date from 1980 to 2079: {@code 120598} shown as {@code 1998-05-12}. */
final class Day extends Field {
  private static final Pattern SHOWN = Pattern.compile("\\d\\d(\\d\\d)-(\\d\\d)-(\\d\\d)");

  Day(String name) {
    super(name);
  }

  /** States a {@link Cells#calendar} on a stamp. */
  static Stamp state(int calendar, Stamp stamp) {
    return stamp.utcDate(calendar % 100, calendar / 100 % 100, calendar / 10_000);
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.TEXT).withUnit("yyyy-mm-dd");
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    int calendar = cells.calendar(first);
    int day = calendar == Cells.NONE ? Stamp.UNSTATED : state(calendar, new Stamp()).epochDay();
    return day == Stamp.UNSTATED ? null : LocalDate.ofEpochDay(day).toString();
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    Matcher shown = SHOWN.matcher(value.toString());
    if (shown.matches()) {
      String written = shown.group(3) + shown.group(2) + shown.group(1);
      if (value.equals(read(Cells.of(written), 0, 1))) {
        return written;
      }
    }
    throw refusal(path, "a date from 1980-01-01 to 2079-12-31", value);
  }
}
