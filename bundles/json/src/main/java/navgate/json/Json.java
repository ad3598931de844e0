package navgate.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** JSON as plain values: maps, lists, strings, numbers and booleans. Null is left out. */
public final class Json {
  /** Deeper nesting is refused. Callers limit the size. */
  public static final int MAX_DEPTH = 16;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .rootValueSeparator((String) null)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** Something that writes one JSON value. */
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Writes UTF-8. Closing the generator flushes the stream and leaves it open. */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  public static byte[] bytes(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(320);
    try (JsonGenerator json = generator(bytes)) {
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static String text(Object value) {
    return new String(bytes(value), UTF_8);
  }

  /** Writes a plain value or a {@link Content}. Anything else is written as its text. */
  public static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Content content) {
      content.writeTo(json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      writeFields(json, map);
      json.writeEndObject();
    } else if (value instanceof Collection<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Double || value instanceof Float) {
      json.writeNumber(((Number) value).doubleValue());
    } else if (value instanceof Number number) {
      json.writeNumber(number.toString());
    } else {
      json.writeString(value.toString());
    }
  }

  /** Writes a map's entries into the open object, leaving out null and NaN. */
  public static void writeFields(JsonGenerator json, Map<?, ?> fields) throws IOException {
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      Object value = field.getValue();
      if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, value);
      }
    }
  }

  /** Reads exactly one value. Whole numbers become {@link Long}, others {@link Double}. */
  public static Object parse(byte[] text) throws InvalidJsonException {
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() == null) {
        throw new InvalidJsonException("not JSON: it is empty");
      }
      Object value = read(json);
      if (json.nextToken() != null) {
        throw new InvalidJsonException("not JSON: something follows the first value");
      }
      return value;
    } catch (StreamConstraintsException e) {
      throw new InvalidJsonException(
          "JSON nested deeper than " + MAX_DEPTH + " levels, or with an overlong number or name");
    } catch (JsonProcessingException e) {
      String reason = e.getOriginalMessage().replaceAll("\\p{Cntrl}", "?");
      throw new InvalidJsonException(
          "not JSON: " + reason.replaceFirst("( \\(start marker|: was expecting \\(JSON).*", ""));
    } catch (IOException e) {
      throw new InvalidJsonException("not JSON: " + e.getMessage());
    }
  }

  public static Map<String, Object> parseObject(byte[] text) throws InvalidJsonException {
    return object(parse(text)).orElseThrow(() -> new InvalidJsonException("not a JSON object"));
  }

  /** A parsed value as an object, if it is one. */
  @SuppressWarnings("unchecked") // JSON objects have only strings for keys.
  public static Optional<Map<String, Object>> object(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        ? Optional.of((Map<String, Object>) map)
        : Optional.empty();
  }

  private static Object read(JsonParser json) throws IOException, InvalidJsonException {
    return switch (json.currentToken()) {
      case START_OBJECT -> readObject(json);
      case START_ARRAY -> readArray(json);
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_NUMBER_INT -> readInteger(json);
      case VALUE_STRING -> json.getText();
      default -> throw new InvalidJsonException("null is allowed only as the value of a field");
    };
  }

  private static Object readInteger(JsonParser json) throws IOException {
    if (json.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      return json.getDoubleValue();
    }
    return json.getLongValue();
  }

  private static Map<String, Object> readObject(JsonParser json)
      throws IOException, InvalidJsonException {
    Map<String, Object> object = new LinkedHashMap<>();
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String name = json.currentName();
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        object.put(name, read(json));
      }
    }
    return object;
  }

  private static List<Object> readArray(JsonParser json) throws IOException, InvalidJsonException {
    List<Object> array = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      array.add(read(json));
    }
    return array;
  }
}
