package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import navgate.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The page in a real browser. */
class DashboardIT {
  private static final String MARKUP = "<script>window.ran=1</script><img src=x onerror=ran=1>";
  private static final String TOKEN = "sixteen+characters";

  /** The demo's antennas fail for 5 s of each minute, and a slow start can miss the first time. */
  private static final Duration UNTIL_NEXT_FAULT = Duration.ofSeconds(90);

  @RegisterExtension final Rig rig = new Rig();

  private Browser browser;

  @Test
  void showsTheDemoAndCommandsIt() throws Exception {
    browser = rig.closeLater(new Browser(rig.directory));
    int mqtt = Rig.freePort();
    int http = Rig.freePort();
    List<String> arguments = List.of("demo", "--mqtt-port", "" + mqtt, "--http-port", "" + http);
    NavgateProcess demo = rig.closeLater(new NavgateProcess(rig.directory, arguments));
    browser.open(onceServed(http));

    seesAnAntennaFaultFirstInTheList();
    opensTheVanByKeyboard();
    seesItMove();
    sendsACommandAndReadsTheReply();
    isAskedBeforeADestructiveCommand();
    Subscriber other = rig.closeLater(new Subscriber("tcp://127.0.0.1:" + mqtt, "other"));
    seesMarkupAsTextAndAnOldFixAsStale(other);
    survivesFieldsOfTheWrongType(other);
    assertThat(browser.errors()).isEmpty();

    demo.stop();
    awaitText("#connection", "Disconnected");
  }

  @Test
  void asksForTheTokenOrTakesItFromTheAddress() throws Exception {
    browser = rig.closeLater(new Browser(rig.directory));
    int http = Rig.freePort();
    rig.configure("navgate.http", "listen = 127.0.0.1:" + http + "\ntoken = " + TOKEN);
    rig.start();
    String page = onceServed(http);

    browser.open(page);
    browser.type("dialog[open] #token", "wrong" + Browser.ENTER);
    awaitText("dialog[open] .error:not([hidden])", "refused");
    browser.type("dialog[open] #token", TOKEN + Browser.ENTER);
    awaitText("#rows", rig.gatewayId);

    browser.evaluate("sessionStorage.clear()");
    browser.open("about:blank");
    browser.open(page + "#token=" + TOKEN);
    awaitText("#rows", rig.gatewayId);
    assertThat(browser.evaluate("location.href")).isEqualTo(page);
  }

  private void seesAnAntennaFaultFirstInTheList() {
    await()
        .atMost(UNTIL_NEXT_FAULT)
        .untilAsserted(
            () ->
                assertThat(browser.text("#rows li:first-child"))
                    .containsPattern("demo / (truck|van)Antenna (open|short)"));
  }

  private void opensTheVanByKeyboard() throws Exception {
    browser.type("#filter", "van" + Browser.DOWN);
    assertThat(browser.text("#rows strong")).isEqualTo("demo / van");
    browser.type("#rows a:focus", Browser.ENTER);
    awaitText("#name", "demo / van");
    awaitText("#link-facts", "sirf");
    awaitText("#events", "Antenna fault");
    awaitText("#sky-plot .used", "dB-Hz");
  }

  private void seesItMove() {
    Set<String> places = new HashSet<>();
    Set<String> pictures = new HashSet<>();
    await()
        .atMost(Rig.PATIENCE)
        .until(
            () -> {
              places.add(browser.text("#position-facts dd:nth-of-type(-n+2)"));
              pictures.add(browser.evaluate("document.querySelector('#map canvas').toDataURL()"));
              return places.size() >= 3 && pictures.size() >= 3;
            });
    assertThat(places).allMatch(place -> place.matches("48\\.1\\d{5}°\n11\\.[56]\\d{5}°"));
  }

  private void sendsACommandAndReadsTheReply() throws Exception {
    browser.click("option[value=setElevationMask]");
    browser.type("[data-argument=degrees]", "12.5" + Browser.ENTER);
    awaitText(".replies li", "confirmedsetElevationMaskdegrees: 12.5");
  }

  private void isAskedBeforeADestructiveCommand() throws Exception {
    browser.click("option[value=factoryReset]");
    browser.click("#receiver-commands button");
    assertThat(browser.text("dialog[open] h2")).isEqualTo("Send factoryReset to demo/van?");
    browser.click("dialog[open] [value=no]");
    browser.click("#receiver-commands button");
    browser.click("dialog[open] [value=yes]");
    awaitText(".replies li", "deniedfactoryReset");
    assertThat(browser.text(".replies strong")).isEqualTo("factoryReset\nsetElevationMask");
  }

  private void seesMarkupAsTextAndAnOldFixAsStale(Subscriber other) throws Exception {
    other.publish("gps/hardware", Json.bytes(Map.of("firmware", MARKUP)), true);
    other.publish(
        "gps/event", Json.bytes(Map.of("event", "receiverError", "error", MARKUP)), false);
    other.publish("gps/position", Json.bytes(Map.of("mode", 3, "lat", 48.1, "lon", 11.5)), true);
    other.publish("status", Json.bytes(Map.of("online", false)), true);
    browser.evaluate("location.hash = 'gateway=other&receiver=gps'");

    awaitText("#hardware-facts", MARKUP);
    awaitText("#events", MARKUP);
    awaitText("#condition", "Offline");
    awaitText("#position.stale", "48.100000°");
    assertThat(browser.evaluate("document.querySelectorAll('main script, main img').length"))
        .isEqualTo("0");
    assertThat(browser.evaluate("window.ran")).isEqualTo("undefined");
  }

  private void survivesFieldsOfTheWrongType(Subscriber other) throws Exception {
    byte[] nonsense =
        """
        {"lat": "x", "lon": 1e9, "time": {"toString": 1}, "link": [], "counters": 7, "event": {},
         "antenna": {"toString": 1}, "satellites": [null, {"prn": {}, "az": "north"}], "plugins": 1}
        """
            .getBytes(UTF_8);
    for (String topic : List.of("position", "state", "sky", "hardware", "event")) {
      other.publish("gps/" + topic, nonsense, false);
    }
    other.publish("plugins", nonsense, false);
    other.publish("status", Json.bytes(Map.of("online", true, "version", "last")), true);
    awaitText("#gateway-facts", "last");
    assertThat(browser.text("#connection")).isEqualTo("Live");
  }

  private void awaitText(String selector, String text) {
    await(selector)
        .atMost(Rig.PATIENCE)
        .untilAsserted(() -> assertThat(browser.text(selector)).contains(text));
  }

  private static String onceServed(int port) {
    String page = "http://127.0.0.1:" + port + "/";
    await()
        .atMost(Rig.PATIENCE)
        .ignoreExceptions()
        .untilAsserted(() -> URI.create(page).toURL().openStream().close());
    return page;
  }
}
