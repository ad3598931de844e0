package navgate.dashboard.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebServerTest {
  private static final String JSON = "Content-Type: application/json";

  /** Headers are separated by semicolons. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''     | POST /api | Host: localhost:80;" + JSON + " | 200",
        "''     | POST /api | Host: 127.0.0.1:80;Origin: http://127.0.0.1:80;" + JSON + " | 200",
        "''     | POST /api | Host: rebound.example;" + JSON + " | 403",
        "''     | POST /api | Host: 127.0.0.1.example;" + JSON + " | 403",
        "''     | POST /api | Host: localhost;Origin: http://other.example;" + JSON + " | 403",
        "''     | POST /api | Host: localhost;Content-Type: text/plain | 415",
        "''     | GET /../navgate/dashboard/internal/Guard.class | Host: localhost | 404",
        "secret | POST /api | Host: gw.example;" + JSON + " | 401",
        "secret | POST /api | Host: gw.example;Authorization: Bearer secreT;" + JSON + " | 401",
        "secret | POST /api | Host: gw.example;Authorization: Bearer secret;" + JSON + " | 200",
        "secret | GET /none.js | Host: gw.example | 404"
      })
  void admitsOnlyItsOwnPageOrTheToken(String token, String request, String headers, int status)
      throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (WebServer server =
            new WebServer(new InetSocketAddress(loopback, 0), new Guard(token), "");
        Socket stalled = new Socket(loopback, server.port());
        Socket client = new Socket(loopback, server.port())) {
      server.start(Map.of("POST /api", (query, body) -> Response.json(200, Map.of())));
      stalled.getOutputStream().write("GET / HT".getBytes(US_ASCII));
      client
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\n"
                      + headers.replace(";", "\r\n")
                      + "\r\nContent-Length: 0\r\n\r\n")
                  .getBytes(US_ASCII));
      assertThat(new String(client.getInputStream().readNBytes(12), US_ASCII))
          .isEqualTo("HTTP/1.1 " + status);
    }
  }

  @Test
  void anyAddressButLoopbackNeedsAToken() {
    HttpRules rules = new HttpRules();
    assertThat(rules.conflict(Map.of("listen", "0.0.0.0:8080")))
        .get()
        .asString()
        .endsWith("must set a token");
    assertThat(rules.conflict(Map.of("listen", "0.0.0.0:8080", "token", "x".repeat(16)))).isEmpty();
    assertThat(rules.conflict(Map.of("listen", "8080"))).isEmpty();
  }
}
