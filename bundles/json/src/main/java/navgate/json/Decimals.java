package navgate.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** Plain decimal text: rounded, never with an exponent, and without trailing zeros. */
public final class Decimals {
  /** Room for any long, with a sign and a point. */
  private static final int MAX_LENGTH = 24;

  private static final long[] POWERS_OF_TEN = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  private Decimals() {}

  /** With up to nine decimals. If any are asked for, at least one is shown. */
  public static String format(double value, int decimals) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(value, decimals, text, 0), US_ASCII);
  }

  /** Returns where the number ends. */
  static int write(double value, int decimals, byte[] text, int start) {
    long digits = Math.round(Math.abs(value) * POWERS_OF_TEN[decimals]);
    int end = start;
    if (value < 0 && digits != 0) {
      text[end++] = '-';
    }
    int count = decimals + 1;
    for (long above = POWERS_OF_TEN[decimals]; above <= digits / 10; above *= 10) {
      count++;
    }
    end += decimals > 0 ? count + 1 : count;
    int at = end;
    for (int written = 0; written < count; written++) {
      if (written == decimals && decimals > 0) {
        text[--at] = '.';
      }
      long rest = digits / 10;
      text[--at] = (byte) ('0' + digits - 10 * rest);
      digits = rest;
    }
    for (int places = decimals; places > 1 && text[end - 1] == '0'; places--) {
      end--;
    }
    return end;
  }
}
