package navgate.dashboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import navgate.api.report.Antenna;
import navgate.api.report.Hardware;
import navgate.api.report.Link;
import navgate.api.report.ReceiverState;
import org.junit.jupiter.api.Test;

class FleetTest {
  private final Fleet fleet = new Fleet();

  private void publish(String topic, String json) {
    fleet.accept(topic, json.getBytes(UTF_8), false);
  }

  @Test
  void aCursorBringsOnlyWhatIsNewAndDetailOnlyForTheChosenGateway() {
    publish("a/gps/position", "{\"seq\":1}");
    publish("b/status", "{}");
    String cursor = fleet.since("", "").cursor();
    publish("a/gps/position", "{\"seq\":2}");
    publish("a/gps/position", "{\"seq\":3}");
    publish("a/gps/sky", "{}");
    publish("a/gps/state", "{\"broken\":");
    publish("<b>/status", "{}");
    assertThat(fleet.since(cursor, "b").updates())
        .extracting(Fleet.Update::json)
        .containsExactly("{\"seq\":3}");
    assertThat(fleet.since(cursor, "a").updates())
        .extracting(Fleet.Update::topic)
        .containsExactly("position", "sky");
    publish("b/status", "");
    assertThat(fleet.since(cursor, "").reset()).isTrue();
    assertThat(fleet.since(cursor, "").updates())
        .extracting(Fleet.Update::gateway)
        .containsExactly("a");
  }

  @Test
  void logsAndMemoryAreBounded() {
    IntStream.range(0, 100).forEach(n -> publish("a/gps/event", "{\"n\":" + n + "}"));
    assertThat(fleet.since("", "a").updates())
        .hasSize(30)
        .first()
        .extracting(Fleet.Update::json)
        .isEqualTo("{\"n\":70}");
    IntStream.range(0, 300)
        .forEach(n -> publish("g" + n + "/status", "{\"x\":\"" + "x".repeat(60_000) + "\"}"));
    assertThat(fleet.since("", "").updates()).hasSizeBetween(200, 210);
  }

  @Test
  void metricsAndHealthShowTheReceivers() {
    Vitals vitals = new Vitals();
    vitals.accept(
        "gps", new ReceiverState(Link.SILENT, "/dev/x", Map.of("counters", Map.of("damaged", 4L))));
    vitals.accept("gps", Hardware.of(Hardware.ANTENNA, Antenna.SHORT));
    assertThat(new String(vitals.metrics(true, Map.of("outbox", 7L)).body().copy(), UTF_8).lines())
        .contains(
            "navgate_outbox_depth 7",
            "navgate_antenna_fault{receiver=\"gps\"} 1",
            "# TYPE navgate_damaged_frames_total counter",
            "navgate_damaged_frames_total{receiver=\"gps\"} 4");
    assertThat(new String(vitals.health(true).body().copy(), UTF_8))
        .isEqualTo(
            "{\"brokerConnected\":true,\"receivers\":{\"gps\":\"silent\"},\"status\":\"degraded\"}");
  }
}
