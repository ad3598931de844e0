package navgate.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @Test
  void readsPlainValues() throws InvalidJsonException {
    assertThat(Json.parseObject("{\"a\":[1,2.5,true],\"b\":null,\"c\":\"x\"}".getBytes(UTF_8)))
        .isEqualTo(Map.of("a", List.of(1L, 2.5, true), "c", "x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|it is empty",
        "{} {}|something follows",
        "[1]|not a JSON object",
        "{\"a\":1,\"a\":2}|Duplicate",
        "[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]|deeper than 16",
        "{\"a\":|end-of-input"
      })
  void saysWhatIsWrong(String text, String reason) {
    assertThatThrownBy(() -> Json.parseObject(text.getBytes(UTF_8)))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessageContaining(reason);
  }
}
