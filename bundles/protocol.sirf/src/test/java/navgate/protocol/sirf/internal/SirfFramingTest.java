package navgate.protocol.sirf.internal;

import static navgate.protocol.sirf.internal.Frames.MID_2;
import static navgate.protocol.sirf.internal.Frames.MID_41;
import static navgate.protocol.sirf.internal.Frames.MID_98;
import static navgate.protocol.sirf.internal.Frames.frame;
import static navgate.protocol.sirf.internal.Frames.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.protocol.Framer;
import navgate.api.report.Report;
import navgate.stream.StreamDecoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SirfFramingTest {
  private static final Catalog CATALOG = new SirfProtocol().catalog();

  @Property(seed = "1", tries = 200)
  void findsFramesAfterNoiseAtAnyChunking(
      @ForAll byte[] noise, @ForAll @IntRange(min = 1, max = 60) int chunk) {
    byte[] falseHeader = hex("A0A20100");
    byte[] stream =
        Frames.join(noise, MID_2, falseHeader, MID_98, Arrays.copyOf(MID_2, 20), MID_41);
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder =
        new StreamDecoder(Frames.SIRF, Frames.DATES, Optional.empty(), reports::add);
    for (int at = 0; at < stream.length; at += chunk) {
      decoder.accept(stream, at, Math.min(chunk, stream.length - at));
    }
    decoder.finish();
    assertThat(reports).hasSize(3).isEqualTo(Frames.decode(Report.class, MID_2, MID_98, MID_41));
  }

  @Test
  void refusesAFrameWithAnyBitWrong() {
    for (int bit = 0; bit < 8 * MID_2.length; bit++) {
      byte[] damaged = MID_2.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertThat(Frames.decode(Report.class, damaged)).isEmpty();
    }
  }

  @Test
  void limitsThePayload() {
    byte[] longest = hex("FF".repeat(2047));
    assertThat(new SirfFramer().scan(ByteView.of(frame(longest)), false)).isEqualTo(2055);
    assertThat(new SirfFramer().scan(ByteView.of(hex("A0A20800")), false))
        .isEqualTo(Framer.NO_FRAME);
    Message tooLong =
        new Message(
            "sirf",
            "255",
            Message.UNKNOWN,
            Map.of("payload", "00".repeat(2047)),
            Map.of(),
            Map.of());
    assertThatThrownBy(() -> CATALOG.encode(tooLong, Optional.empty()))
        .hasMessage("a SiRF frame holds at most 2047 bytes with its ID, not 2048");
  }

  @Test
  void encodesFromNamedFields() throws InvalidMessageException {
    Message status = Message.named("sirf", "hardwareStatus", Map.of("antenna", "open", "agc", 63));
    assertThat(CATALOG.encode(status, Optional.empty())).isEqualTo(hex("A0A2000364013F00A4B0B3"));
  }

  @Test
  void namesTheFieldsOfTheManualsExample() {
    assertThat(CATALOG.describe(ByteView.of(MID_41), Optional.empty()).orElseThrow().fields())
        .contains(
            entry("prns", List.of(4L, 5L, 7L, 9L, 24L, 26L, 28L, 29L)),
            entry("datum", "wgs84"),
            entry("clockBias", 17_958_810.57),
            entry("clockDrift", 18_398.92));
  }

  @Property(seed = "2", tries = 300)
  void anyPayloadDecodesAndEncodesBack(
      @ForAll @IntRange(max = 5) int which, @ForAll @Size(max = 200) byte[] body)
      throws InvalidMessageException {
    byte[] frame =
        frame(
            Frames.join(
                new byte[] {(byte) List.of(2, 4, 41, 98, 100, 250).get(which).intValue()}, body));
    assertThat(Frames.decode(Report.class, frame)).hasSizeLessThan(2);
    Message message = CATALOG.describe(ByteView.of(frame), Optional.empty()).orElseThrow();
    assertThat(CATALOG.encode(message, Optional.empty())).isEqualTo(frame);
  }
}
