package navgate.gpsd.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static navgate.gpsd.internal.Samples.VERSION;
import static navgate.gpsd.internal.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  private static final String WATCH = json("?WATCH={'json':true};");

  private final ServerSocket squatter = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final InetSocketAddress address =
      new InetSocketAddress(squatter.getInetAddress(), squatter.getLocalPort());
  private final List<String> complaints = new CopyOnWriteArrayList<>();
  private final List<Socket> sockets = new ArrayList<>();
  private final AtomicLong nanos = new AtomicLong();
  private final Server server =
      new Server(new Listener(address, complaints::add), Samples.conversations(), nanos::get);

  ServerTest() throws IOException {}

  @AfterEach
  void stop() throws IOException {
    server.close();
    squatter.close();
    sockets.forEach(Server::discard);
  }

  @Test
  void complainsOnceOfABusyPortAndTakesItWhenFree() throws IOException {
    start(false);
    squatter.close();
    await().ignoreExceptions().until(() -> VERSION.equals(connect("").readLine()));
    assertThat(complaints)
        .singleElement()
        .asString()
        .startsWith("cannot serve gpsd clients on ")
        .contains(":" + address.getPort() + ": ");
  }

  @Test
  void dropsAStalledClientWhileAnotherGetsEveryReport() throws IOException {
    start(true);
    BufferedReader stalled = watcher();
    BufferedReader lively = watcher();
    int reports = 5000;
    for (int i = 0; i < reports; i++) {
      server.accept("a", Samples.SKY);
      assertThat(lively.readLine()).startsWith(json("{'class':'SKY'"));
    }
    assertThat(stalled.lines().count()).isBetween(1L, reports - 1L);
  }

  @Test
  void refusesOneClientTooManyUntilIdleOnesAreDropped() throws IOException {
    start(true);
    BufferedReader watcher = watcher();
    BufferedReader idle = watcher;
    for (int i = 1; i < Server.MAX_CLIENTS; i++) {
      idle = connect("");
      assertThat(idle.readLine()).isEqualTo(VERSION);
    }
    assertThat(connect("").lines()).containsExactly(error("too many clients: the limit is 64"));
    nanos.set(Client.MAX_IDLE.toNanos() + 1);
    assertThat(connect("").readLine()).isEqualTo(VERSION);
    assertThat(idle.lines()).containsExactly(error("no watch and no request for 60 s"));
    server.accept("a", Samples.FIX);
    assertThat(watcher.readLine()).startsWith(json("{'class':'TPV'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "\n"})
  void refusesAnOverlongRequest(String filler) throws IOException {
    start(true);
    assertThat(connect(filler.repeat(RequestSplitter.MAX_BYTES + 1)).lines())
        .containsExactly(VERSION, error("request too long: the limit is 1024 bytes"));
  }

  @Test
  void refusesTooManyRequests() throws IOException {
    start(true);
    assertThat(connect("?VERSION;".repeat(Client.MAX_REQUESTS_A_SECOND + 1)).lines())
        .hasSize(102)
        .endsWith(VERSION, error("too many requests: the limit is 100 a second"));
  }

  @Test
  void closingEndsConnectionsAndFreesThePort() throws IOException {
    start(true);
    BufferedReader watcher = watcher();
    server.close();
    assertThat(watcher.readLine()).isNull();
    assertThatThrownBy(() -> connect("")).isInstanceOf(ConnectException.class);
  }

  private void start(boolean portIsFree) throws IOException {
    if (portIsFree) {
      squatter.close();
    }
    server.start();
  }

  private BufferedReader watcher() throws IOException {
    BufferedReader in = connect(WATCH);
    assertThat(List.of(in.readLine(), in.readLine(), in.readLine()))
        .last()
        .asString()
        .startsWith(json("{'class':'WATCH'"));
    return in;
  }

  private BufferedReader connect(String requests) throws IOException {
    Socket socket = new Socket();
    sockets.add(socket);
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(20_000);
    socket.connect(address);
    socket.getOutputStream().write(requests.getBytes(UTF_8));
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
  }

  private static String error(String message) {
    return json("{'class':'ERROR','message':'" + message + "'}");
  }
}
