package navgate.cli.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Optional;

/** The ways in which a recording may be packed, known by their signatures. Only gzip is read. */
enum Packing {
  GZIP("gzip data inside gzip data", "\037\213\010"),
  ZIP("a zip archive", "PK\003\004"),
  EMPTY_ZIP("an empty zip archive", "PK\005\006"),
  SEVEN_ZIP("a 7z archive", "7z\274\257\047\034"),
  RAR("a RAR archive", "Rar!\032\007"),
  BZIP2("compressed with bzip2", "BZh"),
  XZ("compressed with xz", "\3757zXZ\000"),
  ZSTD("compressed with zstd", "\050\265\057\375"),
  LZ4("compressed with lz4", "\004\042\115\030"),
  TAR("a tar archive", "ustar", 257);

  private record Sniffed(Optional<Packing> packing, InputStream whole) {}

  private static final int HEAD_LENGTH = 512;

  private final String description;
  private final String signature;
  private final int offset;

  Packing(String description, String signature) {
    this(description, signature, 0);
  }

  Packing(String description, String signature, int offset) {
    this.description = description;
    this.signature = signature;
    this.offset = offset;
  }

  /** The recording itself. Fails, naming the packing, if that cannot be read. */
  static InputStream unpack(InputStream stored) throws IOException {
    Sniffed sniffed = sniff(stored);
    if (sniffed.packing().equals(Optional.of(GZIP))) {
      sniffed = sniff(GzipMembers.of(sniffed.whole()));
    }
    if (sniffed.packing().isPresent()) {
      throw new IOException("it is " + sniffed.packing().get().description + "; unpack it first");
    }
    return sniffed.whole();
  }

  /** Waits for more bytes only while those so far are the start of a signature. */
  private static Sniffed sniff(InputStream in) throws IOException {
    byte[] bytes = new byte[HEAD_LENGTH];
    int length = 0;
    int count = 0;
    while (count >= 0 && isUndecided(new String(bytes, 0, length, ISO_8859_1))) {
      count = in.read(bytes, length, HEAD_LENGTH - length);
      length += Math.max(count, 0);
    }
    String head = new String(bytes, 0, length, ISO_8859_1);
    // A PushbackInputStream would wait for further bytes before it gave these back.
    return new Sniffed(
        Arrays.stream(values()).filter(p -> head.startsWith(p.signature, p.offset)).findFirst(),
        new SequenceInputStream(new ByteArrayInputStream(bytes, 0, length), in));
  }

  private static boolean isUndecided(String head) {
    return Arrays.stream(values())
        .anyMatch(
            p ->
                p.offset == 0
                    && head.length() < p.signature.length()
                    && p.signature.startsWith(head));
  }
}
