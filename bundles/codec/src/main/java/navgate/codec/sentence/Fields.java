package navgate.codec.sentence;

import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;

/** The vocabulary of sentence layouts, for static import. */
public final class Fields {
  private Fields() {}

  public static Numeric integer(String name) {
    return new Numeric(FieldInfo.of(name, FieldInfo.Type.INTEGER), new Notation(10, 1, 0, 0));
  }

  /** A number that is encoded with one to nine decimals, unless declared otherwise. */
  public static Numeric decimal(String name) {
    return new Numeric(FieldInfo.of(name, FieldInfo.Type.NUMBER), new Notation(10, 1, 1, 9));
  }

  /** A whole number that is written in hexadecimal. */
  public static Numeric hex(String name) {
    return new Numeric(FieldInfo.of(name, FieldInfo.Type.INTEGER), new Notation(16, 1, 0, 0));
  }

  /** Hexadecimal digits whose bits are named from the least significant up; false if left out. */
  public static Field flags(String name, int digits, String... bitNames) {
    return new Flags(name, digits, List.of(bitNames));
  }

  /** A letter or word that stands for a value. */
  public static Code code(String name) {
    return new Code(name, Map.of());
  }

  public static Field text(String name, int maxLength) {
    return new Text(name, maxLength);
  }

  /** {@code ddmm.mmmm} and N or S, shown as degrees north. The decimals are of the minutes. */
  public static Field latitude(String name, int decimals) {
    return new Directed.Angle(name, 90, decimals, 'N', 'S');
  }

  /** {@code dddmm.mmmm} and E or W, shown as degrees east. The decimals are of the minutes. */
  public static Field longitude(String name, int decimals) {
    return new Directed.Angle(name, 180, decimals, 'E', 'W');
  }

  /** {@code hhmmss.sss}, shown as {@code 16:12:29.487}. */
  public static Field time(String name) {
    return new Time(name);
  }

  /** {@code ddmmyy}, shown as {@code 1998-05-12}. */
  public static Field date(String name) {
    return new Day(name);
  }

  /** A constant, such as the {@code M} after a height. */
  public static Field literal(String text) {
    return new Literal(text);
  }

  /** A field that is sent empty. */
  public static Field reserved() {
    return new Literal("");
  }

  public static Field group(String name, Field... members) {
    return new Group(name, List.of(members));
  }
}
