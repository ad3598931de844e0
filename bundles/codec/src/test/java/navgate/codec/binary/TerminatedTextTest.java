package navgate.codec.binary;

import static navgate.codec.binary.Fields.terminatedText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import org.junit.jupiter.api.Test;

class TerminatedTextTest {
  private static final Layout LAYOUT =
      Layout.bigEndian(terminatedText("first"), terminatedText("second"));

  @Test
  void eachTextEndsAtItsZero() throws InvalidMessageException {
    byte[] payload = {'H', 'i', 0, 0};
    Map<String, Object> fields = Map.of("first", "Hi", "second", "");
    assertThat(LAYOUT.read(ByteView.of(payload))).isEqualTo(fields);
    assertThat(LAYOUT.write(fields, Map.of())).isEqualTo(payload);
  }

  @Test
  void aMissingZeroIsAShortPayload() {
    assertThat(LAYOUT.isCoveredBy(ByteView.of(new byte[] {'H', 0, 'i'}))).isFalse();
  }

  @Test
  void refusesAZeroInsideTheText() {
    assertThatThrownBy(() -> LAYOUT.write(Map.of("first", "a\0b", "second", ""), Map.of()))
        .isInstanceOf(InvalidMessageException.class)
        .hasMessageContaining("first");
  }
}
