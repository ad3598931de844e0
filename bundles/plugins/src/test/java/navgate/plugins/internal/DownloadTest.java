package navgate.plugins.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadTest {
  private static final String PASSWORD = "password";

  private static SSLContext selfSigned(Path store) throws Exception {
    List<String> keytool =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin/keytool").toString(),
                "-keystore",
                store.toString()));
    keytool.addAll(
        List.of(
            ("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass " + PASSWORD)
                .split(" ", -1)));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
    KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
    own.init(keys, PASSWORD.toCharArray());
    TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
    trusted.init(keys);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    return context;
  }

  @Test
  void fetchesOnlyFromATrustedServer(@TempDir Path directory) throws Exception {
    SSLContext tls = selfSigned(directory.resolve("keys.p12"));
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    server.createContext(
        "/plugin.jar",
        exchange -> {
          exchange.sendResponseHeaders(200, 3);
          exchange.getResponseBody().write(new byte[] {1, 2, 3});
          exchange.close();
        });
    server.start();
    String site = "https://127.0.0.1:" + server.getAddress().getPort();
    SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
    try {
      assertThatThrownBy(() -> Download.fetch(site + "/plugin.jar"))
          .hasMessageContaining("SSLHandshakeException");
      HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
      assertThat(Download.fetch(site + "/plugin.jar")).containsExactly(1, 2, 3);
      assertThatThrownBy(() -> Download.fetch(site + "/other?token=secret"))
          .hasMessageEndingWith("the server answered 404");
    } finally {
      HttpsURLConnection.setDefaultSSLSocketFactory(usual);
      server.stop(0);
    }
  }
}
