package navgate.mqtt.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketFilterTest {
  private static final HexFormat HEX = HexFormat.of();

  private static InputStream filter(String head, int zeros, String tail) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(HEX.parseHex(head));
    bytes.writeBytes(new byte[zeros]);
    bytes.writeBytes(HEX.parseHex(tail));
    return new PacketFilter(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private static String read(InputStream in, int count) throws IOException {
    return HEX.formatHex(in.readNBytes(count));
  }

  @Test
  void cutsAHugePublishAndKeepsItsIdAndTheNextPacket() throws IOException {
    // The standard's table gives 80 80 80 01 for 2,097,152.
    InputStream in = filter("3380808001" + "000161" + "0007", 2_097_152 - 5, "d000");
    assertThat(read(in, 9)).isEqualTo("33808010" + "000161" + "0007");
    in.skipNBytes(262_144 - 5);
    assertThat(read(in, 2)).isEqualTo("d000");
  }

  @Property(tries = 100, seed = "7")
  void passesOtherPacketsUnchanged(@ForAll @IntRange(min = 128, max = 16_383) int length)
      throws IOException {
    String head = "30%02x%02x000161".formatted(length % 128 + 128, length / 128);
    assertThat(read(filter(head, length - 3, "40020001"), length + 7))
        .isEqualTo(head + "00".repeat(length - 3) + "40020001");
  }

  @Test
  void replacesOnlyTopicsThatPahoCannotRead() throws IOException {
    assertThat(read(filter("3008000561f09f9a9aff", 0, ""), 10)).isEqualTo("30080005613f3f3f3fff");
    assertThat(read(filter("30040002c3a9", 0, ""), 6)).isEqualTo("30040002c3a9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"90ffffff7f", "30ffffffff01", "3000", "30020005"})
  void refusesWhatIsNotMqtt(String packet) {
    assertThatThrownBy(filter(packet, 0, "")::read).hasMessage("what the broker sent is not MQTT");
  }
}
