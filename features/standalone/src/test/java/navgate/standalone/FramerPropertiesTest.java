package navgate.standalone;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.api.protocol.Protocol;
import navgate.api.report.Report;
import navgate.stream.Catalogs;
import navgate.stream.Counters;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What must hold for every shipped framer and decoder, alone and all together. */
class FramerPropertiesTest {
  private static final Plugins PLUGINS = Plugins.load(FramerPropertiesTest.class.getClassLoader());
  private static final DatePolicy DATES = DatePolicy.notBefore(LocalDate.of(2020, 1, 1));

  /** A valid frame, and a header that promises more than any frame behind it holds. */
  enum Sample {
    NMEA(
        text("$GPGGA,120000,4700.000,N,00830.000,E,1,05,1.2,452.0,M,48.0,M,,*4B"),
        text("$GPGGA,1200,")),
    SIRF(
        hex(
            "a0a2002902ffd6f78cffbe536e003ac004000000030001040a00036b039780e30612190e160f0400000000000009bbb0b3"),
        hex("a0a203ff02")),
    ZODIAC(hex("ff81f303000000080e72"), wordSummed("ff81e803e8030000")),
    AXIOM(wordSummed("4040464f0000ffff0000"), wordSummed("404053460000ffff8403"));

    private final String frame;
    private final String falseHeader;

    Sample(byte[] frame, byte[] falseHeader) {
      this.frame = HexFormat.of().formatHex(frame);
      this.falseHeader = HexFormat.of().formatHex(falseHeader);
    }
  }

  private static byte[] text(String sentence) {
    int star = sentence.indexOf('*');
    if (star < 0) {
      return sentence.getBytes(US_ASCII);
    }
    int sum = sentence.substring(1, star).chars().reduce(0, (a, b) -> a ^ b);
    return (sentence.substring(0, star) + "*%02X".formatted(sum)).getBytes(US_ASCII);
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] wordSummed(String digits) {
    ByteBuffer words = ByteBuffer.wrap(hex(digits + "0000")).order(ByteOrder.LITTLE_ENDIAN);
    int sum = 0;
    while (words.remaining() > 2) {
      sum += words.getShort();
    }
    return words.putShort((short) -sum).array();
  }

  private record Result(List<String> frames, List<Report> reports, Counters counters) {}

  private static Result decode(byte[] stream, IntSupplier chunkSizes) {
    List<String> frames = new ArrayList<>();
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder =
        new StreamDecoder(
            PLUGINS,
            DATES,
            Optional.empty(),
            new StreamDecoder.Listener() {
              @Override
              public void report(Report report) {
                reports.add(report);
              }

              @Override
              public void frame(Protocol protocol, ByteView frame, boolean checksummed) {
                frames.add(frame.toString());
              }
            });
    for (int at = 0, size; at < stream.length; at += size) {
      size = Math.min(chunkSizes.getAsInt(), stream.length - at);
      decoder.accept(stream, at, size);
    }
    decoder.finish();
    return new Result(frames, reports, decoder.counters());
  }

  /** Frames of all protocols: whole, cut short, with a bit flipped, and with noise between. */
  private static byte[] roughStream(Random random) {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (int i = 0; i < 60; i++) {
      Sample sample = Sample.values()[random.nextInt(Sample.values().length)];
      byte[] bytes = hex(random.nextInt(8) == 0 ? sample.falseHeader : sample.frame);
      switch (random.nextInt(6)) {
        case 0 -> bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
        case 2 -> random.nextBytes(bytes);
        default -> {}
      }
      stream.writeBytes(bytes);
    }
    return stream.toByteArray();
  }

  @Property(seed = "3", tries = 150)
  void anyChunkingGivesTheSameResult(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int largest) {
    Random random = new Random(seed);
    byte[] stream = roughStream(random);
    assertThat(decode(stream, () -> 1 + random.nextInt(largest)))
        .isEqualTo(decode(stream, () -> stream.length));
  }

  @Property(seed = "3", tries = 10)
  void noiseIsSkippedToTheLastByte(@ForAll long seed) {
    byte[] noise = new byte[200_000];
    new Random(seed).nextBytes(noise);
    Result result = decode(noise, () -> 5000);
    assertThat(result.reports()).isEmpty();
    assertThat(result.counters().skippedBytes()).isEqualTo(noise.length);
  }

  @Property(seed = "3", tries = 200)
  void aFalseHeaderSwallowsNothing(
      @ForAll Sample liar,
      @ForAll Sample honest,
      @ForAll @IntRange(min = 1, max = 400) int frames) {
    byte[] stream = hex(liar.falseHeader + honest.frame.repeat(frames));
    assertThat(decode(stream, () -> 7).frames())
        .isEqualTo(Collections.nCopies(frames, honest.frame));
  }

  /** The checksum is right here, so it is the decoders that meet the garbage. */
  @Property(seed = "3", tries = 30)
  void anyPayloadOfAnyMessageIsSurvived(@ForAll long seed) throws InvalidMessageException {
    Random random = new Random(seed);
    Catalogs catalogs = new Catalogs(PLUGINS);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    int count = 0;
    for (MessageInfo info : catalogs.messages()) {
      if (!info.protocol().equals("zodiac") || info.id().matches("\\d+")) {
        stream.writeBytes(garbageFrame(catalogs, info, random));
        count++;
      }
    }
    List<String> frames = decode(stream.toByteArray(), stream::size).frames();
    assertThat(frames).hasSize(count);
  }

  private static byte[] garbageFrame(Catalogs catalogs, MessageInfo info, Random random)
      throws InvalidMessageException {
    String id = info.id().replaceFirst("\\..*", "");
    if (info.protocol().equals("nmea")) {
      List<String> fields =
          List.of(
              "", "0", "1", "3", "A", "N", "E", "-1", "235960.5", "4760.0", "9".repeat(25), ".");
      return text(
          Stream.generate(() -> fields.get(random.nextInt(fields.size())))
              .limit(1 + random.nextInt(22))
              .collect(
                  Collectors.joining(",", (id.startsWith("P") ? "$" : "$GP") + id + ",", "*")));
    }
    byte[] payload = new byte[2 * random.nextInt(120)];
    random.nextBytes(payload);
    Map<String, Object> fields = Map.of("payload", HexFormat.of().formatHex(payload));
    return catalogs.encode(
        new Message(info.protocol(), id, Message.UNKNOWN, fields, Map.of(), Map.of()),
        Optional.empty());
  }
}
