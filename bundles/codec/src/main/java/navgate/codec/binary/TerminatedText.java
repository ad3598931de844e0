package navgate.codec.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;

/** Text that ends at its first zero byte, one character a byte. */
final class TerminatedText extends ValueField {
  TerminatedText(String name) {
    super(name);
  }

  @Override
  int size() {
    return VARIABLE;
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.TEXT);
  }

  @Override
  void skip(Input in) {
    readValue(in, name);
  }

  @Override
  Object readValue(Input in, String path) {
    StringBuilder text = new StringBuilder();
    for (long next = in.word(1); next != 0; next = in.word(1)) {
      text.append((char) next);
    }
    return text.toString();
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    if (!(value instanceof String text) || !text.chars().allMatch(c -> c > 0 && c <= 0xFF)) {
      throw Values.refusal(path, info(), value);
    }
    out.bytes(text.getBytes(ISO_8859_1));
    out.word(0, 1);
  }
}
