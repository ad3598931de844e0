package navgate.codec.binary;

import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.f32;
import static navgate.codec.binary.Fields.f64;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.signedBits;
import static navgate.codec.binary.Fields.text;
import static navgate.codec.binary.Fields.textToEnd;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.codec.MessageLayout;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final Layout TABLE =
      Layout.bigEndian(
          u8("subId").is(7),
          s16("mask").per(10).unit("deg").range(-20, 90),
          bits("mode", 1, flag("dgps", 7), signedBits("trim", 0, 3)),
          u8("baud").standsFor(4800, 9600),
          reserved(1),
          u8("count").count(),
          group("channels", u8("prn"), u8("cn0").repeated(2)).repeatedBy("count"));
  private static final String PAYLOAD = "07009b87010002" + "052a2b" + "091e1f";

  private static ByteView hex(String digits) {
    return ByteView.of(HexFormat.of().parseHex(digits));
  }

  private static String writeWith(String name, Object value) throws InvalidMessageException {
    Map<String, Object> fields = TABLE.read(hex(PAYLOAD));
    fields.compute(name, (key, old) -> value);
    return HexFormat.of().formatHex(TABLE.write(fields, Map.of()));
  }

  @Test
  void readsEngineeringUnits() {
    assertThat(TABLE.read(hex(PAYLOAD)))
        .hasToString(
            "{subId=7, mask=15.5, mode={dgps=true, trim=-1}, baud=9600, count=2,"
                + " channels=[{prn=5, cn0=[42, 43]}, {prn=9, cn0=[30, 31]}]}");
  }

  @Test
  void readsInPlace() {
    assertThat(TABLE.reader("mask").value(hex(PAYLOAD))).isEqualTo(15.5);
    assertThat(TABLE.reader("mode.trim").integer(hex(PAYLOAD))).isEqualTo(-1);
    assertThat(TABLE.reader("channels.cn0").raw(hex(PAYLOAD), 1, 1)).isEqualTo(31);
    assertThat(Layout.littleEndian(u8("a"), s16("b")).reader("b").raw(hex("00feff"))).isEqualTo(-2);
  }

  @Test
  void tellsShortPayloadsFromOtherMessages() {
    assertThat(TABLE.leftOver(hex(PAYLOAD + "ffff"))).isEqualTo(2);
    assertThat(TABLE.leftOver(hex(PAYLOAD.substring(0, 24)))).isEqualTo(MessageLayout.MALFORMED);
    assertThat(TABLE.leftOver(hex("08"))).isEqualTo(MessageLayout.OTHER_MESSAGE);
  }

  @Test
  void roundsToTheNearestStep() throws InvalidMessageException {
    assertThat(writeWith("mask", -0.26)).startsWith("07fffd");
  }

  @Test
  void refusalsNameTheFieldAndItsRange() {
    assertThatThrownBy(() -> writeWith("mask", 120))
        .hasMessage("mask must be a number from -20 to 90 deg, not 120");
    assertThatThrownBy(() -> writeWith("mask", null))
        .hasMessage("mask is missing: give a number from -20 to 90 deg");
    assertThatThrownBy(() -> writeWith("baud", 1))
        .hasMessage("baud must be one of 4800, 9600, not 1");
    assertThatThrownBy(() -> writeWith("count", 3))
        .hasMessage("count must be 2, the length of channels");
    assertThatThrownBy(() -> writeWith("mode", Map.of("trim", 0.5)))
        .hasMessage("mode.trim must be a whole number from -4 to 3, not 0.5");
    assertThatThrownBy(() -> writeWith("maks", 1))
        .hasMessageStartingWith("\"maks\" is not a field");
  }

  @Test
  void readsDoublesInBothWordOrders() {
    Layout doubles = Layout.bigEndian(f64("plain"), f64("swapped").halvesSwapped());
    assertThat(doubles.read(hex("3ff0000000000000" + "000000003ff00000")))
        .isEqualTo(Map.of("plain", 1.0, "swapped", 1.0));
  }

  @Property(seed = "1", tries = 500)
  void anyPayloadComesBackExactly(@ForAll @Size(min = 26, max = 36) byte[] payload)
      throws InvalidMessageException {
    Layout everything =
        Layout.littleEndian(
            u8("choice").names("a", "b"),
            u8("rate").standsFor(1, 5),
            u16("scaled").per(3).range(0, 10),
            bits("flags", 2, flag("one", 3)),
            numberSet("satellites", 2, 1),
            f32("single"),
            f64("double"),
            text("label", 4),
            reserved(2),
            textToEnd("rest"));
    Map<String, Object> wire = new HashMap<>();
    assertThat(everything.write(everything.read(ByteView.of(payload), wire), wire))
        .isEqualTo(payload);
  }
}
