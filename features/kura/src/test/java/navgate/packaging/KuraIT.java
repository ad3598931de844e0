package navgate.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.ITERABLE;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.geodesy.Geodetic;
import navgate.simulator.Route;
import navgate.simulator.SimulatedReceiver;
import navgate.stream.Plugins;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/** The shipped packages on Kura's runtime, with a simulated SiRF receiver on a pseudo-terminal. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
class KuraIT {
  private static final String CORE = "navgate.core";
  private static final String SIRF = "navgate.protocol.sirf";
  private static final ConditionFactory SOON =
      await().atMost(Duration.ofSeconds(20)).pollInterval(Duration.ofMillis(20));

  @TempDir Path directory;

  private SimulatedReceiver receiver;
  private KuraRuntime kura;

  @BeforeEach
  void plugIn() throws IOException {
    receiver =
        SimulatedReceiver.on(directory.resolve("gps"), Plugins.load(getClass().getClassLoader()))
            .protocol("sirf")
            .baud(38_400)
            .hertz(5)
            .route(movingRoute())
            .start();
  }

  @AfterEach
  void stop() throws Exception {
    receiver.close();
    if (kura != null) {
      kura.close();
    }
  }

  @ParameterizedTest(name = "Equinox {0}, position API {1}")
  @CsvSource({"3.16.0, 1.3", "3.16.0, 1.4", "3.21.0, 1.4"})
  void positionsMessagesAndCommandsWorkAndOutlastProtocolUpdates(String equinox, String shape)
      throws Exception {
    boot(
        equinox,
        shape,
        CORE,
        "navgate.protocol.nmea",
        SIRF,
        "navgate.protocol.zodiac",
        "navgate.protocol.axiom");
    ServiceReference<?> registration = kura.reference(KuraRuntime.POSITION_SERVICE);
    assertThat(positions().get("isLocked")).isEqualTo(false);
    assertThat(positions().number("getPosition", "getLatitude", "getValue")).isZero();

    configure();
    expectNewPosition();
    expectShape(shape);
    expectSentences();
    expectMessage();
    expectReplies();
    assertThat(kura.events).first().isEqualTo("org/eclipse/kura/position/locked");

    for (String version : List.of("91.0.0", "92.0.0", "93.0.0")) {
      update(SIRF, version);
      assertThat(kura.bundle(SIRF).getVersion()).hasToString(version);
      expectNewPosition();
    }

    kura.events.clear();
    receiver.close();
    SOON.until(() -> kura.events.contains("org/eclipse/kura/position/lost"));
    assertThat(positions().get("isLocked")).isEqualTo(false);
    assertThat(kura.reference(KuraRuntime.POSITION_SERVICE)).isSameAs(registration);
  }

  /** Kura installs its packages anew at every start, and promises no order. */
  @Test
  void aProtocolMayComeBeforeTheCoreAndTheSerialLibraryOutlastsCoreUpdates() throws Exception {
    boot("3.16.0", "1.3", SIRF, CORE);
    configure();
    expectNewPosition();

    for (String version : List.of("91.0.0", "92.0.0")) {
      update(CORE, version);
      assertThat(kura.bundle("com.fazecast.jSerialComm").getVersion()).hasToString(version);
      expectNewPosition();
    }
    expectMessage();
    expectReplies();
    assertThat(directory.resolve("data")).isNotEmptyDirectory();
  }

  private void boot(String equinox, String shape, String... packages) throws Exception {
    kura = new KuraRuntime(equinox, shape, directory);
    for (String name : packages) {
      kura.install(Archives.shipped(name));
    }
    for (String name : packages) {
      Bundle bundle = kura.bundle(name.equals(CORE) ? "navgate.kura" : name);
      SOON.alias(name).until(() -> bundle.getState() == Bundle.ACTIVE);
    }
  }

  private void update(String name, String version) throws IOException {
    kura.install(Archives.release(name, version, directory));
  }

  private void configure() {
    kura.configure(
        "navgate.kura",
        Map.of(
            "receivers",
            "gps=" + receiver.link(),
            "dataDirectory",
            directory.resolve("data").toString(),
            "publishInterval",
            0,
            "readOnly",
            false,
            "allowDestructive",
            false,
            "CloudPublisher.target",
            "(kura.service.pid=fleet)"));
    assertThat(kura.reference("org.eclipse.kura.configuration.ConfigurableComponent"))
        .extracting(it -> it.getProperty("service.pid"), it -> it.getProperty("kura.service.pid"))
        .containsExactly("navgate.kura", "navgate.kura");
  }

  private Foreign positions() {
    return kura.service(KuraRuntime.POSITION_SERVICE);
  }

  /** Waits for a fix from after this moment, and compares it with where the vehicle was. */
  private void expectNewPosition() {
    Instant start = Instant.now();
    SOON.untilAsserted(
        () -> {
          Foreign service = positions();
          assertThat(service.get("isLocked")).isEqualTo(true);
          Instant time = ((LocalDateTime) service.get("getDateTime")).toInstant(ZoneOffset.UTC);
          assertThat(time).isAfter(start);
          Route.Point truth = receiver.route().at(time);
          Foreign si = service.call("getPosition");
          assertThat(si.number("getLatitude", "getValue"))
              .isCloseTo(Math.toRadians(truth.place().lat()), within(3e-7));
          assertThat(si.number("getLongitude", "getValue"))
              .isCloseTo(Math.toRadians(truth.place().lon()), within(3e-7));
          assertThat(si.number("getAltitude", "getValue")).isCloseTo(truth.altMsl(), within(2.0));
          assertThat(si.number("getSpeed", "getValue")).isCloseTo(truth.speed(), within(0.2));
          assertThat(Math.cos(si.number("getTrack", "getValue") - Math.toRadians(truth.track())))
              .isGreaterThan(0.999);
          expectDegrees(service.call("getNmeaPosition"), truth);
        });
  }

  private static void expectDegrees(Foreign position, Route.Point truth) {
    assertThat(position.number("getLatitude")).isCloseTo(truth.place().lat(), within(2e-5));
    assertThat(position.number("getLongitude")).isCloseTo(truth.place().lon(), within(2e-5));
    assertThat(position.number("getAltitude")).isCloseTo(truth.altMsl(), within(2.0));
    assertThat(position.number("getSpeed")).isCloseTo(truth.speed(), within(0.2));
  }

  private void expectShape(String shape) throws ClassNotFoundException {
    Method[] methods = kura.type(KuraRuntime.POSITION_SERVICE).getMethods();
    assertThat(methods).hasSize(shape.equals("1.3") ? 9 : 10);
    if (shape.equals("1.4")) {
      SOON.untilAsserted(
          () ->
              assertThat(positions().get("getGnssTypes"))
                  .asInstanceOf(ITERABLE)
                  .map(String::valueOf)
                  .containsExactly("GPS"));
    }
  }

  private void expectSentences() throws ClassNotFoundException {
    Queue<String> heard = new ConcurrentLinkedQueue<>();
    Object listener =
        kura.implement(
            "org.eclipse.kura.position.PositionListener",
            (method, arguments) -> heard.add((String) arguments[0]));
    positions().call("registerListener", "test", listener);
    SOON.until(
        () ->
            heard.stream()
                .anyMatch(
                    line -> line.matches("\\$G.GGA,[\\d.]+,48[\\d.]+,N,011[\\d.]+,E,.*\\*..\n")));
    positions().call("unregisterListener", "test");
  }

  @SuppressWarnings("JavaUtilDate") // Kura's API has it.
  private void expectMessage() {
    kura.published.clear();
    Foreign payload =
        SOON.until(
                () ->
                    kura.published.stream()
                        .filter(each -> each.get("getPosition") != null)
                        .findFirst(),
                Optional::isPresent)
            .orElseThrow();
    Instant time = ((java.util.Date) payload.get("getPosition", "getTimestamp")).toInstant();
    expectDegrees(payload.call("getPosition"), receiver.route().at(time));
    assertThat(Stream.of("receiver", "link", "protocol").map(name -> metric(payload, name)))
        .containsExactly("gps", "locked", "sirf");
  }

  private void expectReplies() throws Exception {
    Foreign reply =
        kura.exec("NAVGATE-V1", List.of("gps", "setElevationMask"), "r1", "{\"degrees\":15.5}");
    assertThat(new String((byte[]) reply.get("getBody"), UTF_8))
        .contains("\"status\":\"confirmed\"");
    assertThat(metric(reply, "response.code")).isEqualTo(200);
    assertThat(receiver.elevationMask()).isEqualTo(15.5);

    Foreign refusal = kura.exec("NAVGATE-V1", List.of("gps", "factoryReset"), "r2", "");
    assertThat(metric(refusal, "status")).isEqualTo("denied");
  }

  private static Object metric(Foreign payload, String name) {
    return payload.call("getMetric", name).value();
  }

  /** At a standstill, a speed or a track in the wrong unit would pass. */
  private static Route movingRoute() {
    Instant now = Instant.now();
    return IntStream.range(0, 127)
        .mapToObj(variant -> Route.from(new Geodetic(48.137, 11.575, 566), variant))
        .filter(
            route -> IntStream.range(0, 60).allMatch(s -> route.at(now.plusSeconds(s)).speed() > 4))
        .findFirst()
        .orElseThrow();
  }
}
