package navgate.cli.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Narrows sentences saved as UTF-16 or UTF-32 to ASCII, and passes all other bytes on unchanged.
 *
 * <p>In either byte order such text is ASCII with a fixed gap of zeros between its characters. So
 * narrowing starts at a sentence's address spelled that way and stops where a gap is missing. This
 * needs no byte-order mark and no look ahead, and copes with a file that changes encoding midway,
 * as PowerShell's {@code >>} makes them. Zeros alone prove nothing: binary logs are full of them.
 */
final class WideText {
  interface Sink {
    void accept(byte[] bytes, int offset, int length);
  }

  /** What follows the {@code $}. The group is the gap. */
  private static final Pattern WIDE_ADDRESS =
      Pattern.compile("(\\x00|\\x00{3})(?:[A-Z]\\1){3}(?:[A-Z0-9]\\1){0,7}[,*]");

  private static final int LONGEST_ADDRESS = 48;

  private final Sink sink;
  private final byte[] narrowed = new byte[1 << 14];
  private final StringBuilder held = new StringBuilder();
  private final Matcher address = WIDE_ADDRESS.matcher(held);
  private int length;
  private byte previous;
  private int gap;
  private int zerosDue;

  WideText(Sink sink) {
    this.sink = sink;
  }

  void accept(byte[] bytes, int count) {
    if (count > 0 && gap == 0 && held.length() == 0 && !mayStartWideText(bytes, count)) {
      previous = bytes[count - 1];
      sink.accept(bytes, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      accept(bytes[i]);
    }
    deliver();
  }

  /** Most recordings have none, and are passed on without a copy. */
  private boolean mayStartWideText(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      if (bytes[i] == 0
          && isStart(i == 0 ? previous : bytes[i - 1])
          && mayBeAddress(bytes, i, count)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayBeAddress(byte[] bytes, int from, int to) {
    Matcher start =
        WIDE_ADDRESS.matcher(
            new String(bytes, from, Math.min(to - from, LONGEST_ADDRESS), ISO_8859_1));
    return start.lookingAt() || start.hitEnd();
  }

  private static boolean isStart(byte character) {
    return character == '$' || character == '!';
  }

  void finish() {
    release(0);
    deliver();
  }

  private void accept(byte next) {
    if (gap > 0) {
      narrow(next);
    } else if (held.length() > 0 || (next == 0 && isStart(previous))) {
      hold(next);
    } else {
      emit(next);
    }
  }

  private void narrow(byte next) {
    if (zerosDue > 0 && next == 0) {
      zerosDue--;
      return;
    }
    if (zerosDue > 0) {
      gap = 0;
    }
    zerosDue = gap;
    emit(next);
  }

  private void hold(byte next) {
    held.append((char) (next & 0xFF));
    if (address.reset().matches()) {
      gap = address.end(1);
      zerosDue = gap;
      release(gap);
    } else if (!address.hitEnd()) {
      release(0);
    }
  }

  private void release(int skip) {
    for (int i = skip; i < held.length(); i += skip + 1) {
      emit((byte) held.charAt(i));
    }
    held.setLength(0);
  }

  private void emit(byte next) {
    if (length == narrowed.length) {
      deliver();
    }
    narrowed[length++] = next;
    previous = next;
  }

  private void deliver() {
    sink.accept(narrowed, 0, length);
    length = 0;
  }
}
