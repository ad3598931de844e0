package navgate.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.command.CommandException;
import org.jspecify.annotations.Nullable;

/**
 * The one file that is being received in chunks. It is on disk, so a transfer outlasts a restart.
 */
final class Upload {
  static final int MAX_BYTES = 8 << 20;
  private static final int HEADER_BYTES = Digest.BYTES + Integer.BYTES;
  private static final String SUFFIX = ".part";

  private final Path directory;
  private @Nullable Digest expected;
  private int size;

  Upload(Path directory) {
    this.directory = directory;
  }

  /** Starts or resumes a transfer, and says how many bytes are here. Any other is abandoned. */
  synchronized long begin(Digest digest, long announced) throws CommandException {
    if (announced > MAX_BYTES) {
      throw CommandException.invalid(
          "the plugin is too large: " + announced + " bytes, and the limit is " + MAX_BYTES);
    }
    File file = file(digest);
    File[] others =
        directory
            .toFile()
            .listFiles(
                other ->
                    other.getName().endsWith(SUFFIX)
                        && (!other.equals(file) || other.length() > announced));
    Stream.of(others == null ? new File[0] : others).forEach(File::delete);
    expected = digest;
    size = (int) announced;
    return file.length();
  }

  /** Takes a chunk (digest, offset, data), and answers with the progress. */
  synchronized Map<String, Object> accept(byte[] chunk) {
    if (chunk.length < HEADER_BYTES) {
      return Map.of("error", "a chunk starts with a SHA-256 and an offset");
    }
    Digest digest = new Digest(HexFormat.of().formatHex(chunk, 0, Digest.BYTES));
    int offset = ByteBuffer.wrap(chunk).getInt(Digest.BYTES);
    int length = chunk.length - HEADER_BYTES;
    try {
      if (!digest.equals(expected)) {
        throw new IOException("this upload has not been begun since the gateway started");
      }
      if ((long) offset + length > size) {
        throw new IOException("the chunk goes past the announced size");
      }
      Files.createDirectories(directory);
      try (RandomAccessFile file = new RandomAccessFile(file(digest), "rw")) {
        if (offset == file.length()) {
          file.seek(offset);
          file.write(chunk, HEADER_BYTES, length);
        }
        return Map.of("sha256", digest.hex(), "received", file.length());
      }
    } catch (IOException e) {
      return Map.of("sha256", digest.hex(), "error", String.valueOf(e.getMessage()));
    }
  }

  /**
   * The whole file. One that is complete and wrong is thrown away, so that the next push starts
   * anew.
   */
  synchronized byte[] content(Digest digest) throws CommandException {
    byte[] content;
    try {
      content = Files.readAllBytes(file(digest).toPath());
    } catch (IOException e) {
      throw CommandException.invalid("nothing with that sha256 has been uploaded");
    }
    if (Digest.of(content).equals(digest)) {
      return content;
    }
    if (digest.equals(expected) && content.length < size) {
      throw CommandException.invalid(
          "only " + content.length + " of " + size + " bytes have been uploaded");
    }
    discard(digest);
    throw CommandException.invalid(
        "the file was altered on the way, as its SHA-256 shows; push it again");
  }

  synchronized void discard(Digest digest) {
    file(digest).delete();
  }

  private File file(Digest digest) {
    return directory.resolve(digest.hex() + SUFFIX).toFile();
  }
}
