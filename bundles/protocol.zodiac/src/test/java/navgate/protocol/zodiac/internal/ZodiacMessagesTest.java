package navgate.protocol.zodiac.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.api.report.Position;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual prints no binary frames: these are built from its word numbers and lengths. */
class ZodiacMessagesTest {
  private static final Catalog CATALOG = new ZodiacProtocol().catalog();

  static Stream<Arguments> tables() {
    return Stream.of(
        arguments(
            new Words(1001, 54)
                .put(18, 13, 6, 2005)
                .putLong(26, -150)
                .putLong(36, 25)
                .put(38, 178)
                .put(45, 7)
                .putLong(52, 9),
            "utc.year=2005 x=-1.5 vz=0.25 datum=178 speedError=0.07 clockDriftDeviation=0.09"),
        arguments(
            new Words(1005, 25).put(9, 2, 1023, 7, 12).put(24, 0x1060),
            "status.disabled=true station=1023 age=7 corrections.11.prn=32 corrections.11.noEphemeris=true corrections.11.iodeMismatch=true"),
        arguments(
            new Words(1007, 154).put(142, 0, 0, 1, -1500, -1, -1, -1, -1, 2, 0, 0, 9),
            "channels.11.pseudorange=4294967.296 channels.11.pseudorangeRate=-1.5 channels.11.carrierPhase=-0.001 channels.11.carrierPhaseBias=0.002 channels.11.phaseBiasCount=9"),
        arguments(
            new Words(1011, 59)
                .putText(9, "12")
                .putText(19, "01.80")
                .putText(29, "11/26/97")
                .putText(39, "0003"),
            "channels=12 version=01.80 date=11/26/97 options=0003"),
        arguments(
            new Words(1012, 22)
                .put(9, 0x0120, 300, 45, 87, 1, 0x8000, 2, 4, 10_000, 0, 15_000, 0, 5),
            "status.activeAntenna=true status.positionPinningDisabled=true coldStartTimeout=300 dgpsTimeout=45 elevationMask=0.087 candidates.1=32 require.dgps=true minSatellites=4 maxVerticalError=150.0 platform=land"),
        arguments(
            new Words(1100, 20).put(9, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 102),
            "failures.rom=1 failures.eeprom=3 failures.rtc=6 port2Errors=8 port1Bytes=9 version=1.02"),
        arguments(
            new Words(1102, 253)
                .putLong(9, 75)
                .putLong(11, 1 << 28)
                .put(13, 4)
                .put(234, 9, 0x80, 20, 31, 0x2880, 0, 0, 0x8000, 0, 0, 0x2000)
                .put(251, 5, 0x4000),
            "timeOfWeek=1.5 timeOffset=0.01 timeStatus.handOverWordDecoded=true channels.11.status.zCountUnknown=true channels.11.prn=31 channels.11.cn0=40.5 channels.11.codePhase=0.08 channels.11.carrierPhase=0.02 channels.11.words.1.data=5 channels.11.words.1.valid=true"),
        arguments(
            new Words(1108, 20).putLong(14, 604_799).put(16, 13, 4, 0, 1),
            "utcTimeOfWeek=604799 utcOffset.seconds=13 utcOffset.nanoseconds=4 status.valid=true status.synchronizedToUtc=false"),
        arguments(
            new Words(1130, 21).put(9, 1, 0, 0, 6, 0, 0, 0, 1, 2, 11, 255, 7),
            "port1.dataBits=8 port1.baud=9600 port2.stopBits=2 port2.parity=even port2.baud=115200 port2.postScale=7"),
        arguments(new Words(1135, 10).put(9, 0x2017), "block=almanac prn=32"),
        arguments(
            new Words(1136, 18).put(9, 1, 4, 0, 0x1000, 0, 0, 0x8000, 0, 0x8200),
            "device.missing=true failedAlmanacs.0=3 failed.elevationMask=true storedAlmanacs.0=32 stored.navigation=true stored.updating=true"),
        arguments(
            new Words(1200, 27)
                .put(7, 0x88, 1327, 5, 0, 13, 6, 2005, 20, 42, 19)
                .putLong(17, 900_000_000)
                .putLong(19, Integer.MIN_VALUE)
                .put(21, 5550, 0, 1111, 0, 3000, -50),
            "control.positionValid=true control.climbValid=true timeOfWeek=5 year=2005 second=19 latitude=0.9 longitude=-2.147483648 altitude=55.5 speed=11.11 course=3.0 climb=-0.5"),
        arguments(
            new Words(1210, 20)
                .put(7, 300)
                .putLong(8, 6_377_397)
                .put(10, 1550, 299)
                .putLong(12, 152_812_800)
                .putLong(18, -68_500),
            "datum=300 semiMajorAxis=6377397 semiMajorAxisFraction=0.155 inverseFlattening=299 inverseFlatteningFraction=0.1528128 dz=-685.0"),
        arguments(new Words(1211, 8).put(6, 3, 188), "sequence=3 datum=188"),
        arguments(new Words(1211, 8).put(7, 304), "datum=304"),
        arguments(new Words(1212, 8).put(7, 271), "elevationMask=0.271"),
        arguments(
            new Words(1213, 10).put(7, 0x8000, 1, 1), "candidates.0=16 candidates.1=17 store=true"),
        arguments(new Words(1214, 9).put(7, 2, 45), "control.resetCorrections=true timeout=45"),
        arguments(new Words(1216, 9).put(7, 1, 300), "disabled=true timeout=300"),
        arguments(
            new Words(1217, 13).put(7, 1, 4, 100, 0, 200),
            "require.altitudeNotUsed=true minSatellites=4 maxHorizontalError=1.0 maxVerticalError=2.0"),
        arguments(new Words(1218, 8).put(7, 1), "antennaType=active"),
        arguments(
            new Words(1219, 12).put(7, 0x22).putLong(8, -250).putLong(10, 100_000),
            "control.meanSeaLevel=true control.clearEeprom=true altitude=-2.5 deviation=1000.0"),
        arguments(new Words(1220, 8).put(7, 6), "platform=air"),
        arguments(new Words(1221, 15).put(7, 4), "disable.positionPinning=true"),
        arguments(new Words(1300, 8).put(6, 1), "sequence=1"),
        arguments(
            new Words(1303, 8).put(7, 0x8004),
            "control.coldStart=true control.clearClock=true control.clearRam=false"),
        arguments(
            new Words(1330, 20).put(7, 2).put(14, 1, 0, 1, 6),
            "apply.port2=true port2.dataBits=8 port2.parity=odd port2.baud=9600"),
        arguments(new Words(1331, 9).put(8, 1), "protocol=nmea"),
        arguments(new Words(1351, 8).put(7, 0x5966), "data=6659"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void followsTheTable(Words words, String values) throws InvalidMessageException {
    Message message = roundTrip(words.frame());
    assertThat(message.wire()).doesNotContainKey("extra");
    assertFields(message, values);
  }

  /** The flag words that ask for a NAK are those of NTP's Jupiter driver. */
  @ParameterizedTest
  @CsvSource({
    "FF81F303000000080E72, query, messageId=1011 requestAck=false requestNak=false",
    "FF81F3030000000D0E6D, query, requestAck=false requestNak=true",
    "FF81FFFF0000008502F9, disconnect, messageId=65535 requestNak=true",
    "FF81E803030000651615000005000200F9FF, log, connect=true trigger=onTime interval=5 offset=2",
    "FF81E80300003F46DA33, connect, requestAck=true identifier=63",
    "FF81E803000005021478, ack, messageId=1000 identifier=5",
    "FF81E803000000011979, nak, messageId=1000"
  })
  void namesTheFormsOfTheHeader(String hex, String name, String values)
      throws InvalidMessageException {
    Message message = roundTrip(HexFormat.of().parseHex(hex));
    assertThat(List.of(message.id(), message.name())).containsOnly(name);
    assertThat(message.wire()).isEmpty();
    assertFields(message, values);
  }

  @Test
  void keepsTheFlagWordOfAMessageWithData() throws InvalidMessageException {
    Message message = roundTrip(new Words(1300, 8).put(4, 0x0705).frame());
    assertThat(message.name()).isEqualTo("selfTest");
    assertThat(message.wire()).containsExactly(entry("flags", 0x0705));
  }

  @Test
  void fillsInDefaults() throws InvalidMessageException {
    assertThat(encode("query", Map.of("messageId", 1011)))
        .asHexString()
        .isEqualTo("FF81F303000000080E72");
    assertThat(
            encode(
                "setSerialPorts",
                Map.of(
                    "apply",
                    Map.of("port1", true),
                    "port1",
                    Map.of("baud", 19_200),
                    "port2",
                    Map.of())))
        .isEqualTo(new Words(1330, 20).put(7, 1, 1, 0, 0, 7, 0, 0, 1, 0, 0, 6).frame());
  }

  @Test
  void saysWhyItRefuses() {
    assertThatThrownBy(() -> encode("initialize", Map.of("control", Map.of(), "longitude", 2.44)))
        .hasMessageContainingAll("longitude", "123 degrees");
    assertThatThrownBy(() -> encode("setDatum", Map.of("datum", 200)))
        .hasMessageContainingAll("datum", "188", "300");
    assertThatThrownBy(() -> encode("rtcmData", Map.of("data", "40".repeat(66))))
        .hasMessage("rtcmData: data must be an even number of bytes up to 64, not 66");
    assertThatThrownBy(() -> encode("query", Map.of("messageId", 1000, "identifier", 64)))
        .hasMessageContainingAll("identifier", "63");
  }

  @Property(seed = "3", tries = 1000)
  void anyFlagWordEncodesBack(@ForAll @IntRange(max = 0xFFFF) int flags)
      throws InvalidMessageException {
    roundTrip(Arrays.copyOf(new Words(1000, 6).put(4, flags).frame(), 10));
    roundTrip(new Words(1214, 9).put(4, flags).put(6, flags, flags, flags).frame());
  }

  @Property(seed = "2", tries = 40)
  void anyPayloadDecodesAndEncodesBack(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int length)
      throws InvalidMessageException {
    Random random = new Random(seed);
    for (MessageInfo info : CATALOG.messages()) {
      if (Character.isDigit(info.id().charAt(0))) {
        for (int words : List.of(length, 250)) {
          byte[] frame =
              new Words(Integer.parseInt(info.id()), words + 6)
                  .put(6, random.ints(words).toArray())
                  .frame();
          assertThat(ZodiacProtocolTest.reports(frame))
              .filteredOn(Position.class::isInstance)
              .hasSizeLessThan(2);
          roundTrip(frame);
        }
      }
    }
  }

  private static byte[] encode(String name, Map<String, Object> fields)
      throws InvalidMessageException {
    return CATALOG.encode(Message.named("zodiac", name, fields), Optional.empty());
  }

  private static Message roundTrip(byte[] frame) throws InvalidMessageException {
    Message message = CATALOG.describe(ByteView.of(frame), Optional.empty()).orElseThrow();
    assertThat(CATALOG.encode(message, Optional.empty())).isEqualTo(frame);
    return message;
  }

  /** Takes pairs such as {@code channels.11.prn=31}. */
  private static void assertFields(Message message, String values) {
    for (String pair : values.split(" ", -1)) {
      String[] sides = pair.split("=", 2);
      Object value = message.fields();
      for (String step : sides[0].split("\\.", -1)) {
        value =
            value instanceof List<?> list
                ? list.get(Integer.parseInt(step))
                : Objects.requireNonNull(((Map<?, ?>) value).get(step), pair);
      }
      assertThat(value).as(sides[0]).hasToString(sides[1]);
    }
  }
}
