package navgate.mqtt.internal.kapua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PayloadCodecTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final OptionalLong TIME = OptionalLong.of(1_700_000_000_000L);
  private static final String REPLY =
      "c2b802140a0d726573706f6e73652e636f6465100330c801cab802026f6b";

  private interface Fields {
    void writeTo(CodedOutputStream out) throws IOException;
  }

  private static Map<String, Object> metrics(String letters, Object... values) {
    Map<String, Object> metrics = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      metrics.put(letters.substring(i, i + 1), values[i]);
    }
    return metrics;
  }

  private static KuraPayload only(Map<String, Object> metrics) {
    return new KuraPayload(OptionalLong.empty(), Optional.empty(), metrics, Optional.empty());
  }

  private static void agree(KuraPayload payload, String hex) throws MalformedPayloadException {
    assertThat(HEX.formatHex(PayloadEncoder.encode(payload))).isEqualTo(hex);
    KuraPayload read = PayloadDecoder.decode(HEX.parseHex(hex));
    assertThat(read.timestamp()).isEqualTo(payload.timestamp());
    assertThat(read.position()).isEqualTo(payload.position());
    assertThat(read.metrics()).containsExactlyEntriesOf(payload.metrics());
    assertThat(read.body().map(HEX::formatHex)).isEqualTo(payload.body().map(HEX::formatHex));
  }

  /** The four byte strings come from the protobuf classes of Kura 5.5. */
  @Test
  void agreesWithKura() throws Exception {
    KuraPosition position =
        new KuraPosition(
            45.5,
            -73.25,
            OptionalDouble.of(100),
            OptionalDouble.of(1.5),
            OptionalDouble.of(90),
            OptionalDouble.of(2.5),
            TIME,
            OptionalInt.of(8),
            OptionalInt.of(4));
    agree(
        new KuraPayload(TIME, Optional.of(position), Map.of(), Optional.empty()),
        "0880d095ffbc311241090000000000c046401100000000005052c019000000000000594021000000000000f83f2900000000008056403100000000000004403880d095ffbc3140084804");
    agree(
        new KuraPayload(
            OptionalLong.empty(),
            Optional.empty(),
            Map.of("response.code", 200),
            Optional.of("ok".getBytes(UTF_8))),
        REPLY);
    agree(
        only(metrics("dfl", 0.0, 1.5f, 300L)),
        "c2b8020e0a01641000190000000000000000c2b8020a0a01661001250000c03fc2b802080a016c100228ac02");
    agree(
        only(metrics("ibsy", -1, true, "hi", new byte[] {1, 2})),
        "c2b802100a0169100330ffffffffffffffffff01c2b802070a016210043801c2b802090a0173100542026869c2b802090a017910064a020102");
  }

  @Property(seed = "9", tries = 300)
  void agreesWithProtobufJava(
      @ForAll long l,
      @ForAll int i,
      @ForAll double d,
      @ForAll float f,
      @ForAll boolean b,
      @ForAll String s,
      @ForAll byte[] y)
      throws Exception {
    ByteString position =
        message(
            out -> {
              out.writeDouble(1, d);
              out.writeDouble(2, f);
              out.writeInt32(8, i);
            });
    ByteString expected =
        message(
            out -> {
              out.writeInt64(1, l);
              out.writeBytes(2, position);
              out.writeBytes(5000, metric("d", 0, value -> value.writeDouble(3, d)));
              out.writeBytes(5000, metric("f", 1, value -> value.writeFloat(4, f)));
              out.writeBytes(5000, metric("l", 2, value -> value.writeInt64(5, l)));
              out.writeBytes(5000, metric("i", 3, value -> value.writeInt32(6, i)));
              out.writeBytes(5000, metric("b", 4, value -> value.writeBool(7, b)));
              out.writeBytes(5000, metric("s", 5, value -> value.writeString(8, s)));
              out.writeBytes(5000, metric("y", 6, value -> value.writeByteArray(9, y)));
              out.writeByteArray(5001, y);
            });
    OptionalDouble none = OptionalDouble.empty();
    agree(
        new KuraPayload(
            OptionalLong.of(l),
            Optional.of(
                new KuraPosition(
                    d,
                    f,
                    none,
                    none,
                    none,
                    none,
                    OptionalLong.empty(),
                    OptionalInt.of(i),
                    OptionalInt.empty())),
            metrics("dflibsy", d, f, l, i, b, s, y),
            Optional.of(y)),
        HEX.formatHex(expected.toByteArray()));
  }

  @Property(seed = "9")
  void damageIsReadOrRefused(@ForAll int place, @ForAll byte value) {
    byte[] damaged = HEX.parseHex(REPLY);
    damaged[Math.floorMod(place, damaged.length)] = value;
    assertThat(catchThrowable(() -> PayloadDecoder.decode(damaged)))
        .matches(fault -> fault == null || fault instanceof MalformedPayloadException);
  }

  @Test
  void unpacksGzipAndSkipsUnknownFields() throws Exception {
    byte[] message = HEX.parseHex("1801" + "210000000000000000" + "2a0161" + "3500000000" + REPLY);
    assertThat(PayloadDecoder.decode(gzip(message)).metrics())
        .isEqualTo(Map.of("response.code", 200));
  }

  @Test
  void refusesWhatIsMalformedOrTooLarge() throws Exception {
    for (String hex :
        List.of(
            "00",
            "08",
            "08ffffffffffffffffffff01",
            "cab802ffffffff0f",
            "1b",
            "1200",
            "c2b802030a0161",
            "c2b802050a01611007",
            "c2b802050a01ff1000",
            "1f8b08")) {
      assertThatThrownBy(() -> PayloadDecoder.decode(HEX.parseHex(hex)), hex)
          .isInstanceOf(MalformedPayloadException.class);
    }
    byte[] packed = gzip(new byte[1 << 22]);
    assertThatThrownBy(() -> PayloadDecoder.decode(packed))
        .hasMessage("it is larger than 131072 bytes");
  }

  private static ByteString metric(String name, int type, Fields value) throws IOException {
    return message(
        out -> {
          out.writeString(1, name);
          out.writeEnum(2, type);
          value.writeTo(out);
        });
  }

  private static ByteString message(Fields fields) throws IOException {
    ByteString.Output bytes = ByteString.newOutput();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    fields.writeTo(out);
    out.flush();
    return bytes.toByteString();
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }
}
