package navgate.codec.sentence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import navgate.api.bytes.ByteView;

/**
 * The comma-separated cells of a payload, split once and parsed in place. A field takes one cell or
 * several. A cell past the last reads as empty.
 */
final class Cells {
  static final int NONE = -1;

  private static final int MAX_DIGITS = 18;
  private static final int MAX_INT_DIGITS = 9;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18
  };

  private ByteView bytes = new ByteView();

  /** The index of the comma before each cell, and then the payload's end. */
  private int[] commas = {};

  private int count;

  static Cells of(ByteView payload) {
    Cells cells = new Cells();
    cells.split(payload, 0, payload.length());
    return cells;
  }

  /** The cells of a text that has commas only between them. */
  static Cells of(String text) {
    return of(ByteView.of(("," + text).getBytes(ISO_8859_1)));
  }

  void split(ByteView source, int from, int to) {
    if (commas.length <= to - from) {
      commas = new int[Math.max(to - from + 1, 2 * commas.length)];
    }
    int[] found = commas;
    int n = 0;
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      for (long marks = commasIn(source.eightBytes(i)); marks != 0; marks &= marks - 1) {
        found[n++] = i + Long.numberOfTrailingZeros(marks) / Byte.SIZE;
      }
    }
    for (; i < to; i++) {
      // Without a branch, which would be mispredicted at most commas.
      found[n] = i;
      n += ((source.u8(i) ^ ',') - 1) >>> 31;
    }
    found[n] = to;
    bytes = source;
    count = n;
  }

  /** The top bit of each byte that is a comma. */
  private static long commasIn(long eightBytes) {
    long differences = eightBytes ^ 0x2C2C2C2C2C2C2C2CL;
    long low = 0x7F7F7F7F7F7F7F7FL;
    return ~(((differences & low) + low) | differences | low);
  }

  int count() {
    return count;
  }

  int length(int cell) {
    return cell < count ? commas[cell + 1] - commas[cell] - 1 : 0;
  }

  String text(int cell) {
    return cell < count ? bytes.text(commas[cell] + 1, commas[cell + 1]) : "";
  }

  /** Several cells, with the commas between them. */
  String text(int first, int width) {
    return IntStream.range(first, first + width)
        .mapToObj(this::text)
        .collect(Collectors.joining(","));
  }

  boolean contains(int cell, char c) {
    for (int i = length(cell); i > 0; i--) {
      if (bytes.u8(commas[cell] + i) == c) {
        return true;
      }
    }
    return false;
  }

  /** How many characters follow the cell's point; zero if it has none. */
  int decimals(int cell) {
    int length = length(cell);
    for (int i = length; i > 0; i--) {
      if (bytes.u8(commas[cell] + i) == '.') {
        return length - i;
      }
    }
    return 0;
  }

  /** The cell's only character, or zero. */
  char letter(int cell) {
    return length(cell) == 1 ? (char) bytes.u8(commas[cell] + 1) : 0;
  }

  /** A cell of nothing but decimal digits, or {@link #NONE}. */
  int natural(int cell) {
    int length = length(cell);
    return length == 0 || length > MAX_INT_DIGITS ? NONE : digits(commas[cell] + 1, length);
  }

  /** A cell of up to eight hexadecimal digits, or {@link #NONE}. */
  long hex(int cell) {
    int length = length(cell);
    long value = 0;
    for (int i = 1; i <= length; i++) {
      int c = bytes.u8(commas[cell] + i);
      if (i > 8 || !HexFormat.isHexDigit(c)) {
        return NONE;
      }
      value = value << 4 | HexFormat.fromHexDigit(c);
    }
    return length == 0 ? NONE : value;
  }

  /** A decimal number with an optional sign and point, or NaN. */
  double number(int cell) {
    if (length(cell) == 0) {
      return Double.NaN;
    }
    int from = commas[cell] + 1;
    int first = bytes.u8(from);
    double size = unsigned(first == '-' || first == '+' ? from + 1 : from, commas[cell + 1]);
    return first == '-' ? 0 - size : size;
  }

  /** A number whose sign is the letter in the next cell, or NaN. */
  double signed(int cell, char positive, char negative) {
    return withSign(number(cell), letter(cell + 1), positive, negative);
  }

  /** Degrees from {@code dddmm.mmmm} and the hemisphere in the next cell, or NaN. */
  double degrees(int cell, char positive, char negative) {
    double packed = number(cell);
    int whole = (int) (packed / 100);
    double minutes = packed - whole * 100.0;
    // 60.0000 is what some firmware makes of 59.99996.
    return packed >= 0 && minutes <= 60
        ? withSign(whole + minutes / 60, letter(cell + 1), positive, negative)
        : Double.NaN;
  }

  /** The number {@code hhmmssSSS} from {@code hhmmss} and any fraction, or {@link #NONE}. */
  int clock(int cell) {
    int length = length(cell);
    if (length < 6) {
      return NONE;
    }
    int from = commas[cell] + 1;
    int whole = digits(from, 6);
    if (whole == NONE || (length > 6 && bytes.u8(from + 6) != '.')) {
      return NONE;
    }
    int millis = 0;
    for (int i = 7, weight = 100; i < length; i++, weight /= 10) {
      int digit = digits(from + i, 1);
      if (digit == NONE) {
        return NONE;
      }
      millis += digit * weight;
    }
    return whole * 1000 + millis;
  }

  /** The number {@code ddmmyy}, or {@link #NONE}. */
  int calendar(int cell) {
    return length(cell) == 6 ? natural(cell) : NONE;
  }

  private static double withSign(double size, char sign, char positive, char negative) {
    if (sign == positive) {
      return size;
    }
    return sign == negative ? 0 - size : Double.NaN;
  }

  private int digits(int from, int length) {
    int value = 0;
    for (int i = from; i < from + length; i++) {
      int digit = bytes.u8(i) - '0';
      if (digit < 0 || digit > 9) {
        return NONE;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** Equals {@link Double#parseDouble} up to 15 digits, where both operands are exact. */
  private double unsigned(int from, int to) {
    long mantissa = 0;
    int digits = 0;
    int wholeDigits = NONE;
    for (int i = from; i < to; i++) {
      int digit = bytes.u8(i) - '0';
      if (digit < 0 || digit > 9) {
        if (digit != '.' - '0' || wholeDigits != NONE) {
          return Double.NaN;
        }
        wholeDigits = digits;
      } else if (digits < MAX_DIGITS) {
        mantissa = mantissa * 10 + digit;
        digits++;
      } else if (wholeDigits == NONE) {
        return Double.NaN;
      }
    }
    if (digits == 0) {
      return Double.NaN;
    }
    return wholeDigits == NONE ? mantissa : mantissa / POWERS_OF_TEN[digits - wholeDigits];
  }
}
