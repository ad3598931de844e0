package navgate.mqtt.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream that is made a piece at a time. */
abstract class ChunkedInput extends InputStream {
  private ByteBuffer chunk = ByteBuffer.allocate(0);

  /** The next piece, which may be empty. A broker's stream has no orderly end, so it throws. */
  abstract byte[] next() throws IOException;

  @Override
  public int read() throws IOException {
    return filled().get() & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    int count = Math.min(length, filled().remaining());
    chunk.get(into, offset, count);
    return count;
  }

  private ByteBuffer filled() throws IOException {
    while (!chunk.hasRemaining()) {
      chunk = ByteBuffer.wrap(next());
    }
    return chunk;
  }
}
