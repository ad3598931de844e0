package navgate.stream;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Protocol;

/**
 * Finds the frames of several protocols in one stream, in constant memory. The result does not
 * depend on how the stream is cut into chunks.
 */
public final class FrameScanner {
  /** Told of what the scanner finds, in stream order. */
  public interface Listener {
    void frame(Protocol protocol, ByteView frame, boolean checksummed);

    default void damaged() {}

    /** One byte belonged to no frame. A line end after a frame is not counted. */
    default void skipped() {}

    /** A framer threw. The scanner treats that as "no frame here" and carries on. */
    void failed(Protocol protocol, Throwable cause);
  }

  private record Lane(Protocol protocol, Framer framer) {}

  private static final int BYTE_VALUES = 256;

  private final Listener listener;
  private final byte[] buffer = new byte[2 * Framer.MAX_LENGTH];
  private final ByteView view = new ByteView();
  private final Lane[][] lanesByFirstByte = new Lane[BYTE_VALUES][0];
  private Map<Protocol, Lane> lanes = new HashMap<>();
  private int start;
  private int end;
  private boolean afterFrame;

  public FrameScanner(List<Protocol> protocols, Listener listener) {
    this.listener = listener;
    use(protocols);
  }

  /** Changes the protocols in mid-stream. Those that stay keep their state, and no byte is lost. */
  public void use(List<Protocol> protocols) {
    Map<Protocol, Lane> kept = new HashMap<>();
    Arrays.fill(lanesByFirstByte, new Lane[0]);
    for (Protocol protocol : protocols) {
      try {
        Lane lane = lanes.get(protocol);
        lane = lane != null ? lane : new Lane(protocol, protocol.newFramer());
        index(lane);
        kept.put(protocol, lane);
      } catch (RuntimeException | LinkageError e) {
        listener.failed(protocol, e);
      }
    }
    lanes = kept;
  }

  private void index(Lane lane) {
    for (int first = 0; first < BYTE_VALUES; first++) {
      if (lane.framer().canStartWith(first)) {
        Lane[] more = Arrays.copyOf(lanesByFirstByte[first], lanesByFirstByte[first].length + 1);
        more[more.length - 1] = lane;
        lanesByFirstByte[first] = more;
      }
    }
  }

  public void accept(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      int count = Math.min(length - done, buffer.length - end);
      System.arraycopy(bytes, offset + done, buffer, end, count);
      end += count;
      done += count;
      scan(false);
    }
  }

  /** Gives up on any unfinished frame, and delivers the whole ones that it was hiding. */
  public void flush() {
    scan(true);
  }

  private void scan(boolean atEnd) {
    while (start < end) {
      int first = buffer[start] & 0xFF;
      int length = offer(lanesByFirstByte[first], atEnd);
      if (length == Framer.NEED_MORE) {
        return;
      }
      if (length == Framer.DAMAGED) {
        listener.damaged();
      }
      afterFrame = length > 0 || (afterFrame && (first == '\r' || first == '\n'));
      if (!afterFrame) {
        listener.skipped();
      }
      start += Math.max(length, 1);
    }
  }

  /** Offers the bytes at the start to each framer, and delivers the frame if one takes them. */
  private int offer(Lane[] candidates, boolean atEnd) {
    int available = Math.min(end - start, Framer.MAX_LENGTH);
    int result = Framer.NO_FRAME;
    for (Lane lane : candidates) {
      int length;
      boolean checksummed;
      try {
        length = lane.framer().scan(view.wrap(buffer, start, available), atEnd);
        checksummed = length > 0 && lane.framer().isChecksummed(view.wrap(view, 0, length));
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        listener.failed(lane.protocol(), e);
        continue;
      }
      if (length > 0) {
        listener.frame(lane.protocol(), view.wrap(buffer, start, length), checksummed);
        return length;
      }
      if (length == Framer.NEED_MORE && !atEnd && available < Framer.MAX_LENGTH) {
        return length;
      }
      if (length == Framer.DAMAGED) {
        result = length;
      }
    }
    return result;
  }
}
