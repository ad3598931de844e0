package navgate.mqtt.internal.kapua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import navgate.json.Json;
import org.junit.jupiter.api.Test;

class KapuaDeviceTest {
  private final List<CompletableFuture<Void>> sent = new ArrayList<>();
  private final KapuaDevice device =
      new KapuaDevice(
          KapuaTopics.of("acme", "truck.7").data(),
          "1.0.0",
          (topic, payload) -> {
            assertThat(topic).isEqualTo("acme/truck-7/NAVGATE-V1/gps/backlog");
            CompletableFuture<Void> acknowledgement = new CompletableFuture<>();
            sent.add(acknowledgement);
            return acknowledgement;
          });

  private static KuraPayload convert(String json) {
    return ReportPayloads.of(json.replace('\'', '"').getBytes(UTF_8), 5).get(0);
  }

  private CompletableFuture<Void> publishBacklog(int positions) {
    return device.publish(
        "gps/backlog", Json.bytes(Collections.nCopies(positions, Map.of("mode", 1))));
  }

  @Test
  void aFixBecomesAPosition() {
    OptionalLong time = OptionalLong.of(1_700_000_000_000L);
    assertThat(
            convert(
                "{'type':'position','time':'2023-11-14T22:13:20.000Z','lat':45.5,'lon':-73,"
                    + "'altMSL':100,'altHAE':68,'hdop':1.5,'track':90,'speed':2.5,'satsUsed':8,'seq':3}"))
        .isEqualTo(
            new KuraPayload(
                time,
                Optional.of(
                    new KuraPosition(
                        45.5,
                        -73,
                        OptionalDouble.of(100),
                        OptionalDouble.of(1.5),
                        OptionalDouble.of(90),
                        OptionalDouble.of(2.5),
                        time,
                        OptionalInt.of(8),
                        OptionalInt.of(4))),
                Map.of(
                    "type",
                    "position",
                    "time",
                    "2023-11-14T22:13:20.000Z",
                    "altHAE",
                    68.0,
                    "seq",
                    3L),
                Optional.empty()));
    assertThat(convert("{'type':'position','lat':1,'lon':2,'datum':'x'}").position()).isEmpty();
  }

  @Test
  void objectsAreFlattenedAndListsGoInTheBody() {
    KuraPayload payload = convert("{'a':{'b':true},'c':[1]}");
    assertThat(payload.metrics()).isEqualTo(Map.of("a.b", true));
    assertThat(payload.body().orElseThrow())
        .asString(UTF_8)
        .isEqualTo("{\"a\":{\"b\":true},\"c\":[1]}");
    assertThat(payload.timestamp()).hasValue(5);
    assertThat(convert("[{'mode':1}]").timestamp()).isEmpty();
  }

  @Test
  void aBacklogIsAcknowledgedWithItsLastPosition() {
    CompletableFuture<Void> backlog = publishBacklog(1250);
    for (int i = 0; i < 1250; i++) {
      assertThat(backlog).isNotDone();
      assertThat(sent.size() - i).isBetween(1, KapuaDevice.WINDOW);
      sent.get(i).complete(null);
    }
    assertThat(backlog).isCompleted();
  }

  @Test
  void aBacklogFailsWithAnyOfItsPositions() {
    CompletableFuture<Void> backlog = publishBacklog(2);
    sent.get(0).completeExceptionally(new IOException("lost"));
    sent.get(1).complete(null);
    assertThat(backlog).isCompletedExceptionally();
  }
}
