package navgate.api.report;

import java.util.Locale;

/** What a receiver's antenna supervisor finds. */
public enum Antenna {
  OK,
  OPEN,
  SHORT,
  OFF,
  PASSIVE;

  public boolean isFault() {
    return this == OPEN || this == SHORT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
