package navgate.simulator.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Instant;
import java.util.Map;
import navgate.api.report.Antenna;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Link;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.UtcTime;
import org.junit.jupiter.api.Test;

class StatusBoardTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private StatusBoard boardAfterAFix(boolean terminal) {
    StatusBoard board = new StatusBoard(new PrintStream(out, false, UTF_8), terminal);
    for (int frames = 1; frames <= 2; frames++) {
      board.show(
          "van",
          new ReceiverState(
              Link.LOCKED,
              "/dev/van",
              Map.of("protocol", "sirf", "baud", 19_200, "frames", frames)));
    }
    board.show("van", Hardware.of(Hardware.ANTENNA, Antenna.OPEN).with(Hardware.AGC, 63));
    Measures measures =
        new Measures()
            .set(Measure.LAT, 48.137)
            .set(Measure.LON, -11.575)
            .set(Measure.SPEED, 10)
            .set(Measure.SATS_USED, 9);
    UtcTime time = UtcTime.of(Instant.parse("2026-01-02T03:04:05Z"));
    board.show(
        "van", Position.builder("sirf", FixMode.THREE_D, measures).time(time, false).build());
    return board;
  }

  @Test
  void printsALineForEachPositionAndChangeOfState() {
    boardAfterAFix(false)
        .show("van", new ReceiverState(Link.ERROR, "/dev/van", Map.of("reason", "busy\033[2J")));
    assertThat(out.toString(UTF_8).lines())
        .containsExactly(
            "van      link locked  proto sirf  baud 19200",
            "van      link locked  proto sirf  baud 19200  utc 03:04:05  lat 48.13700"
                + "  lon -11.57500  km/h 36  sats 9  antenna open  agc 63",
            "van      link error  reason busy?[2J");
  }

  @Test
  void redrawsATableOnATerminal() {
    boardAfterAFix(true);
    assertThat(out.toString(UTF_8))
        .endsWith(
            """
            \r\033[J\033[?7l
            name    link    proto   baud      utc       lat        lon km/h sats antenna agc
            van     locked  sirf   19200 03:04:05  48.13700  -11.57500   36    9    open  63
            \033[?7h\033[3A\
            """);
  }
}
