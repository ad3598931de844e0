package navgate.stream;

/**
 * What a stream has held so far.
 *
 * @param frames valid frames, unknown ones included
 * @param damaged frames with a wrong checksum, and known messages that were short or malformed
 * @param skippedBytes bytes that were in no valid frame
 */
public record Counters(long frames, long unknown, long damaged, long skippedBytes) {
  public static final Counters ZERO = new Counters(0, 0, 0, 0);

  public Counters plus(Counters more) {
    return new Counters(
        frames + more.frames,
        unknown + more.unknown,
        damaged + more.damaged,
        skippedBytes + more.skippedBytes);
  }
}
