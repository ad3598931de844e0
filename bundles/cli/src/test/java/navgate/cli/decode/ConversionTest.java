package navgate.cli.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import navgate.cli.Failure;
import navgate.cli.Installation;
import navgate.cli.WrongUsage;
import navgate.stream.DatePolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
  private static final String LOG = fix(1, "4730.000") + fix(2, "4745.000") + fix(3, "4800.000");
  private static final String[] ROWS = {
    "2026-03-01T12:00:01.000Z 47.5 8.25",
    "2026-03-01T12:00:02.000Z 47.75 8.25",
    "2026-03-01T12:00:03.000Z 48.0 8.25"
  };

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everySavedFormGivesTheSamePositions(String encoding) throws Exception {
    for (String mark : List.of("", "\uFEFF", "=~=~= Журнал PuTTY 2026.03.01 =~=~=\r\n")) {
      for (String lineEnd :
          List.of("\r\n", "\n", "\r", "\r\r\n", ",1772366401000\n", "\n[12:00:01.5] ")) {
        byte[] saved =
            (mark + LOG.replace("\r\n", lineEnd) + "$GPRMC,1200")
                .getBytes(Charset.forName(encoding));
        assertThat(rows(new ByteArrayInputStream(saved))).containsExactly(ROWS);
        assertThat(rows(trickle(gzip(saved)))).containsExactly(ROWS);
        assertThat(rows(trickle(saved))).containsExactly(ROWS);
      }
    }
  }

  @Test
  void theEncodingMayChangeMidway() throws Exception {
    byte[] saved =
        join(
            fix(1, "4730.000").getBytes(UTF_8),
            fix(2, "4745.000").getBytes(UTF_16LE),
            fix(3, "4800.000").getBytes(UTF_8));
    assertThat(rows(trickle(saved))).containsExactly(ROWS);
  }

  @Test
  void waitsForEveryGzipMember() throws Exception {
    byte[] saved =
        join(gzip(LOG.substring(0, 90).getBytes(UTF_8)), gzip(LOG.substring(90).getBytes(UTF_8)));
    assertThat(rows(trickle(saved))).containsExactly(ROWS);
    assertThat(rows(new ByteArrayInputStream(saved))).containsExactly(ROWS);
    assertThat(err.toString(UTF_8).lines())
        .containsExactly("3 frames (0 unknown), 0 damaged frames, 0 skipped bytes");
  }

  @Test
  void keepsWhatCameBeforeACutInGzipData() throws Exception {
    byte[] whole = gzip(LOG.getBytes(UTF_8));
    assertThat(rows(trickle(Arrays.copyOf(whole, whole.length - 13))))
        .containsExactly(ROWS[0], ROWS[1]);
    assertThat(err.toString(UTF_8)).contains("the gzip data in log is cut off");
  }

  @Test
  void damagedGzipDataFailsButLeavesAWholeDocument() throws Exception {
    byte[] saved = join(gzip(LOG.getBytes(UTF_8)), LOG.getBytes(UTF_8));
    assertThatThrownBy(() -> convert(new ByteArrayInputStream(saved), Format.GPX))
        .hasMessageStartingWith("damaged gzip data in log");
    assertThat(out.toString(UTF_8)).contains("lat=\"48.0\"").endsWith("</gpx>\n");
  }

  @ParameterizedTest
  @CsvSource({
    "504b0304, a zip archive",
    "425a6839, compressed with bzip2",
    "fd377a585a00, compressed with xz",
    "28b52ffd, compressed with zstd"
  })
  void namesWhatItCannotUnpack(String signature, String name) {
    byte[] saved = HexFormat.of().parseHex(signature);
    assertThatThrownBy(() -> convert(trickle(saved), Format.JSON))
        .hasMessage("cannot read log: it is " + name + "; unpack it first");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void writesNothingForUnrecognisableInput(Format format) {
    assertThatThrownBy(() -> convert(trickle("Dear diary\n".getBytes(ISO_8859_1)), format))
        .isInstanceOf(Failure.class)
        .hasMessageStartingWith("nothing recognisable in log");
    assertThat(out.size()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-02-30", "31.01.2026", "+999999999-01-01", ""})
  void refusesWhatIsNotADay(String text) {
    assertThatThrownBy(() -> DecodeCommand.day(text))
        .isInstanceOf(WrongUsage.class)
        .hasMessageContaining("2026-01-31");
  }

  private List<String> rows(InputStream in) throws Failure {
    convert(in, Format.CSV);
    return out.toString(UTF_8)
        .lines()
        .skip(1)
        .map(row -> row.split(",", -1))
        .map(c -> c[0] + " " + c[2] + " " + c[3])
        .toList();
  }

  private void convert(InputStream in, Format format) throws Failure {
    out.reset();
    err.reset();
    PrintStream messages = new PrintStream(err, true, UTF_8);
    new Conversion(
            Installation.plugins(),
            DatePolicy.asStated(InstantSource.system()),
            Optional.empty(),
            format,
            out)
        .run(new Source("log", in, OptionalLong.empty()), new Progress(messages, 0), messages);
  }

  private static String fix(int second, String latitude) {
    String body = "GPRMC,12000" + second + ",A," + latitude + ",N,00815.000,E,0.0,0.0,010326,,";
    return "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b));
  }

  /** A pipe in which no byte is waiting until it is asked for. */
  private static InputStream trickle(byte[] bytes) {
    return new SequenceInputStream(
        Collections.enumeration(
            IntStream.range(0, bytes.length)
                .mapToObj(i -> new ByteArrayInputStream(bytes, i, 1))
                .toList()));
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(plain);
    }
    return packed.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }
}
