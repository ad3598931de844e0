package navgate.protocol.sirf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.UtcTime;
import navgate.stream.DatePolicy;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EpochMatcherTest {
  private static final int EPOCHS = 6;
  private static final double RADIUS = 6_378_137;

  /** Week 2200 began on 2022-03-06, when GPS time was 18 s ahead. The drive crosses its start. */
  private static final LocalDateTime START = LocalDateTime.of(2022, 3, 5, 23, 59, 39);

  private static final long START_GPS_SECONDS = 2200L * 604_800 - 3;

  static Stream<Object[]> receivers() {
    List<Object[]> cases = new ArrayList<>();
    for (String order :
        List.of(
            "2 98", "98 2", "41 98", "98 41", "2 41 98", "2 98 41", "41 2 98", "41 98 2", "98 2 41",
            "98 41 2")) {
      for (int leap : new int[] {18, 17, 13, 0}) {
        cases.add(new Object[] {order, leap, 0});
        cases.add(new Object[] {order, leap, 20});
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("receivers")
  void oneEpochIsOnePosition(String order, int leap, int speed) {
    assertDrive(drive(order, speed, epoch -> leap), speed);
  }

  @ParameterizedTest
  @MethodSource("receivers")
  void followsAReceiverThatLearnsTheLeapCount(String order, int leap, int speed) {
    assertDrive(drive(order, speed, epoch -> epoch < 3 ? leap : 18), speed);
  }

  @ParameterizedTest
  @CsvSource({"2 98, 0", "2 98, 20", "98 2, 0", "98 2, 20"})
  void survivesTheLossOfAnyOneFrame(String order, int speed) {
    for (int lost = 0; lost < 2 * EPOCHS; lost++) {
      List<byte[]> frames = drive(order, speed, epoch -> 18);
      frames.remove(lost);
      assertDrive(frames, speed);
    }
  }

  @Test
  void keepsTheLeapCountWhenMid2Stops() {
    List<byte[]> frames = drive("2 98", 20, epoch -> 13);
    frames.removeIf(frame -> frame[4] == 2 && frame != frames.get(0));
    assertDrive(frames, 20);
  }

  private static void assertDrive(List<byte[]> frames, int speed) {
    byte[] stream = Frames.join(frames.toArray(byte[][]::new));
    List<Report> reports =
        StreamDecoder.decodeAll(
            Frames.SIRF, DatePolicy.notBefore(LocalDate.of(2022, 1, 1)), stream);
    assertThat(reports).hasSize(EPOCHS);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Position fix = (Position) reports.get(epoch);
      assertThat(fix.time().flatMap(UtcTime::instant))
          .hasValue(START.plusSeconds(epoch).toInstant(ZoneOffset.UTC));
      assertThat(fix.get(Measure.LON))
          .hasValueCloseTo(Math.toDegrees(epoch * speed / RADIUS), within(1e-5));
    }
  }

  /** Eastwards along the equator. */
  private static List<byte[]> drive(String order, int speed, UnaryOperator<Integer> leapAt) {
    List<byte[]> frames = new ArrayList<>();
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (String mid : order.split(" ", -1)) {
        frames.add(Frames.frame(payload(mid, epoch, epoch * speed, leapAt.apply(epoch)).array()));
      }
    }
    return frames;
  }

  private static ByteBuffer payload(String mid, int epoch, int east, int leap) {
    int week = (int) ((START_GPS_SECONDS + epoch) / 604_800);
    int second = (int) ((START_GPS_SECONDS + epoch) % 604_800);
    LocalDateTime t = START.plusSeconds(epoch + 18 - leap);
    byte[] utc =
        Frames.hex(
            "%04X%02X%02X%02X%02X%04X"
                .formatted(
                    t.getYear(),
                    t.getMonthValue(),
                    t.getDayOfMonth(),
                    t.getHour(),
                    t.getMinute(),
                    t.getSecond() * 1000));
    return switch (mid) {
      case "2" ->
          ByteBuffer.allocate(41)
              .put(0, (byte) 2)
              .putInt(1, (int) RADIUS)
              .putInt(5, east)
              .put(19, (byte) 4)
              .putShort(22, (short) (week % 1024))
              .putInt(24, second * 100);
      case "41" ->
          ByteBuffer.allocate(91)
              .put(0, (byte) 41)
              .put(4, (byte) 4)
              .putShort(5, (short) week)
              .putInt(7, second * 1000)
              .put(11, utc)
              .putInt(27, (int) (Math.toDegrees(east / RADIUS) * 1e7));
      default ->
          ByteBuffer.allocate(39)
              .put(0, (byte) 98)
              .putInt(5, (int) (east / RADIUS * 1e8))
              .put(25, (byte) (leap == 0 ? 0x04 : 0x44))
              .put(26, utc);
    };
  }
}
