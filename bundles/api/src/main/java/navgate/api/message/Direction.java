package navgate.api.message;

import java.util.Locale;

/** Which way a message travels, seen from the receiver as in its manual. */
public enum Direction {
  IN,
  OUT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
