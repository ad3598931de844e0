package navgate.dashboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;

/** Serves routes on a few threads of its own. Pages poll, so no request stays open. */
final class WebServer implements AutoCloseable {
  private static final int THREADS = 8;
  private static final int MAX_CONNECTIONS = 200;
  private static final int TIMEOUT_SECONDS = 10;

  /** Answers a request that the guard has let through. */
  interface Route {
    Response answer(Map<String, String> query, InputStream body) throws IOException;
  }

  private final HttpServer server;
  private final ExecutorService workers =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MAX_CONNECTIONS),
          task -> new Thread(task, "navgate-http"));
  private final Guard guard;
  private final String contentPolicy;
  private final Map<String, Route> routes = new ConcurrentHashMap<>();

  WebServer(InetSocketAddress address, Guard guard, String tiles) throws IOException {
    this.guard = guard;
    Matcher tileHost = HttpRules.TILES.matcher(tiles);
    String images =
        tileHost.matches()
            ? " " + tileHost.group(1) + (tileHost.group(2) == null ? "" : "*.") + tileHost.group(3)
            : "";
    contentPolicy =
        "default-src 'self'; img-src 'self' data:"
            + images
            + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    // The JDK's server takes these only as system properties.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", String.valueOf(TIMEOUT_SECONDS));
    System.setProperty("sun.net.httpserver.maxRspTime", String.valueOf(TIMEOUT_SECONDS));
    System.setProperty("jdk.httpserver.maxConnections", String.valueOf(MAX_CONNECTIONS));
    server = HttpServer.create(address, MAX_CONNECTIONS);
    server.setExecutor(workers);
    server.createContext("/", this::serve);
  }

  /** Routes are keyed as {@code GET /health}. Any other GET is for one of the page's files. */
  void start(Map<String, Route> served) {
    routes.putAll(served);
    server.start();
  }

  int port() {
    return server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdownNow();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = answer(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.type());
      headers.set("Content-Security-Policy", contentPolicy);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(response.status(), head ? -1 : response.body().length());
      if (!head) {
        exchange.getResponseBody().write(response.body().copy());
      }
    }
  }

  private Response answer(HttpExchange exchange) throws IOException {
    String method = exchange.getRequestMethod().replace("HEAD", "GET");
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    Route route = routes.get(method + " " + path);
    Optional<Response> refusal = guard.refusal(method, exchange.getRequestHeaders());
    // The files hold no data, and the page must load before it can ask for the token.
    if (refusal.isPresent() && (route != null || refusal.get().status() != 401)) {
      return refusal.get();
    }
    if (route != null) {
      return route.answer(query(exchange.getRequestURI()), exchange.getRequestBody());
    }
    return method.equals("GET") ? Assets.get(path) : Response.error(405, "no such method here");
  }

  private static Map<String, String> query(URI uri) {
    Map<String, String> query = new HashMap<>();
    for (String pair : Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        query.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
      }
    }
    return query;
  }
}
