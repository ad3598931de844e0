package navgate.cli.decode;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads every member of gzip data. Left alone, Java's stream ends silently when the next member has
 * not yet arrived in a pipe, or when its header is damaged.
 */
final class GzipMembers extends GZIPInputStream {
  private final Compressed compressed;

  private GzipMembers(Compressed compressed) throws IOException {
    super(compressed, 1 << 16);
    this.compressed = compressed;
  }

  static InputStream of(InputStream compressed) throws IOException {
    return new GzipMembers(new Compressed(compressed));
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0 && !compressed.ended) {
      throw new ZipException("what follows the last whole member is not gzip data");
    }
    return count;
  }

  private static final class Compressed extends FilterInputStream {
    private boolean ended;

    Compressed(InputStream in) {
      super(in);
    }

    /** Makes the gzip stream look for another member, a byte at a time. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      ended = next < 0;
      return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return in.read(bytes, offset, length);
    }
  }
}
