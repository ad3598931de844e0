package navgate.json;

/** Plain decimal text: rounded, never with an exponent, and without trailing zeros. */
public final class Decimals {
  /** Room for any long, with a sign and a point. */
  static final int MAX_LENGTH = 24;

  private static final long[] POWERS_OF_TEN = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  private Decimals() {}

  /** With up to nine decimals. If any are asked for, at least one is shown. */
  public static String format(double value, int decimals) {
    char[] text = new char[MAX_LENGTH];
    int start = format(value, decimals, text);
    return new String(text, start, MAX_LENGTH - start);
  }

  /** Fills the end of {@code text}, and returns where the number starts. */
  static int format(double value, int decimals, char[] text) {
    long digits = Math.round(Math.abs(value) * POWERS_OF_TEN[decimals]);
    boolean negative = value < 0 && digits != 0;
    int places = decimals;
    while (places > 1 && digits % 10 == 0) {
      digits /= 10;
      places--;
    }
    int start = text.length;
    for (int written = 0; written <= places || digits > 0; written++) {
      if (written == places && places > 0) {
        text[--start] = '.';
      }
      text[--start] = (char) ('0' + digits % 10);
      digits /= 10;
    }
    if (negative) {
      text[--start] = '-';
    }
    return start;
  }
}
