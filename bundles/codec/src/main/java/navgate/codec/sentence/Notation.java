package navgate.codec.sentence;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * How a number is written.
 *
 * @param digits the fewest before the point, reached with leading zeros
 */
record Notation(int radix, int digits, int minDecimals, int maxDecimals) {
  Notation withDigits(int count) {
    return new Notation(radix, count, minDecimals, maxDecimals);
  }

  Notation withDecimals(int least, int most) {
    return new Notation(radix, digits, least, most);
  }

  String write(double number) {
    if (radix != 10) {
      return padded(Long.toString((long) number, radix).toUpperCase(Locale.ROOT), 0);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(number).setScale(maxDecimals, RoundingMode.HALF_UP).stripTrailingZeros();
    int decimals = Math.max(minDecimals, rounded.scale());
    String size = rounded.abs().setScale(decimals, RoundingMode.UNNECESSARY).toPlainString();
    return (rounded.signum() < 0 ? "-" : "") + padded(size, decimals == 0 ? 0 : decimals + 1);
  }

  private String padded(String number, int fractionLength) {
    return "0".repeat(Math.max(0, digits + fractionLength - number.length())) + number;
  }
}
