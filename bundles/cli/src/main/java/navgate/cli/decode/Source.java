package navgate.cli.decode;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/** A recording's bytes as stored: a regular file, or a live pipe or device. */
final class Source extends InputStream {
  private final String name;
  private final InputStream in;
  private final OptionalLong size;
  private Runnable drained = () -> {};
  private long position;

  /** A source without a size is live. */
  Source(String name, InputStream in, OptionalLong size) {
    this.name = name;
    this.in = in;
    this.size = size;
  }

  static Source open(String file) throws IOException {
    if (file.equals("-")) {
      return new Source(
          "standard input",
          new FileInputStream(FileDescriptor.in),
          sizeOf(StandardStream.INPUT.path()));
    }
    Path path = Path.of(file);
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    if (Files.isDirectory(path)) {
      throw new IOException("it is a directory");
    }
    OptionalLong size = sizeOf(path);
    // Unlike a channel's stream, this one can say how much is waiting in a pipe or a device.
    return new Source(file, new FileInputStream(file), size);
  }

  private static OptionalLong sizeOf(Path path) throws IOException {
    return Files.isRegularFile(path) ? OptionalLong.of(Files.size(path)) : OptionalLong.empty();
  }

  String name() {
    return name;
  }

  OptionalLong size() {
    return size;
  }

  long position() {
    return position;
  }

  /** The action runs before each read that has to wait, so never for a regular file. */
  void whenDrained(Runnable action) {
    drained = action;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (size.isEmpty() && in.available() == 0) {
      drained.run();
    }
    int count = in.read(bytes, offset, length);
    position += Math.max(count, 0);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
