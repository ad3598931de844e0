package navgate.standalone;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import navgate.json.InvalidJsonException;
import navgate.json.Json;

/** Headless Chromium, by WebDriver. Without it a test is skipped, or fails if CI=true. */
final class Browser implements AutoCloseable {
  static final String ENTER = "\uE007";
  static final String DOWN = "\uE015";

  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private final String session;

  Browser(Path directory) throws Exception {
    String chromium = Mosquitto.tool("chromium");
    int port = Rig.freePort();
    Path log = directory.resolve("chromedriver.log");
    driver =
        new ProcessBuilder(Mosquitto.tool("chromedriver"), "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await().atMost(Rig.PATIENCE).until(() -> Files.readString(log).contains("successfully"));
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions", Map.of("binary", chromium, "args", flags(directory)),
              "goog:loggingPrefs", Map.of("browser", "SEVERE"));
      String sessions = "http://127.0.0.1:" + port + "/session";
      Object started = post(sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      session = sessions + "/" + field(started, "sessionId");
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private static List<String> flags(Path directory) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--window-size=1440,1000",
                "--user-data-dir=" + directory.resolve("chromium")));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root with its sandbox on.
      flags.add("--no-sandbox");
    }
    return flags;
  }

  void open(String url) throws Exception {
    post(session + "/url", Map.of("url", url));
  }

  /** The text of all that matches a selector, a line each. */
  String text(String selector) throws Exception {
    return evaluate(
        "[...document.querySelectorAll(arguments[0])].map(node => node.textContent).join('\\n')",
        selector);
  }

  String evaluate(String expression, String... arguments) throws Exception {
    Map<String, Object> script =
        Map.of("script", "return String(" + expression + ")", "args", List.of(arguments));
    return post(session + "/execute/sync", script).toString();
  }

  void click(String selector) throws Exception {
    post(element(selector) + "/click", Map.of());
  }

  void type(String selector, String keys) throws Exception {
    post(element(selector) + "/value", Map.of("text", keys));
  }

  /** What the console has shown since the last call: exceptions, refusals and failed loads. */
  List<?> errors() throws Exception {
    return (List<?>) post(session + "/se/log", Map.of("type", "browser"));
  }

  /** Waits for it to exist. */
  private String element(String selector) throws Exception {
    await(selector)
        .atMost(Rig.PATIENCE)
        .until(() -> evaluate("!!document.querySelector(arguments[0])", selector).equals("true"));
    Object found = post(session + "/element", Map.of("using", "css selector", "value", selector));
    return session + "/element/" + field(found, ELEMENT);
  }

  private static Object field(Object object, String name) {
    return Json.object(object).orElseThrow().get(name);
  }

  private Object post(String url, Map<String, Object> body)
      throws IOException, InterruptedException, InvalidJsonException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(Duration.ofMinutes(1))
            .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body)))
            .build();
    HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
    Object value = Json.parseObject(response.body()).get("value");
    if (response.statusCode() != 200) {
      throw new AssertionError(body + ": " + field(value, "message"));
    }
    return value;
  }

  @Override
  public void close() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().onExit().join();
  }
}
