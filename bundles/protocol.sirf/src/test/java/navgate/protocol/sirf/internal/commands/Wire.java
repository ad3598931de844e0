package navgate.protocol.sirf.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.testkit.ScriptedReceiver;

/** Frames and unframes payloads without the product's encoder. */
final class Wire {
  private Wire() {}

  static ScriptedReceiver receiver(String dialect) {
    return new ScriptedReceiver("sirf", dialect.equals("unknown") ? "" : dialect, 4800);
  }

  static byte[] frame(String payload) {
    return HexFormat.of().parseHex(framed(payload));
  }

  static byte[] ack(String payload) {
    return frame("0B" + payload.substring(0, 2));
  }

  static void assertWrote(ScriptedReceiver receiver, String... payloads) {
    assertThat(receiver.writtenHex()).isEqualTo(Stream.of(payloads).map(Wire::framed).toList());
  }

  private static String framed(String payload) {
    byte[] bytes = HexFormat.of().parseHex(payload.replace(" ", ""));
    int sum = IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).sum();
    return "a0a2%04x%s%04xb0b3"
        .formatted(bytes.length, HexFormat.of().formatHex(bytes), sum & 0x7FFF);
  }
}
