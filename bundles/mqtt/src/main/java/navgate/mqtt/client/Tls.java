package navgate.mqtt.client;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** TLS with the host name checked, from the files as they are now. */
final class Tls {
  private static final char[] NO_PASSWORD = {};

  private final SSLContext context;

  Tls(SecurityFiles files) throws IOException, GeneralSecurityException {
    context = SSLContext.getInstance("TLS");
    context.init(keyManagers(files), trustManagers(files), null);
  }

  Socket over(Socket connected, BrokerAddress broker) throws IOException {
    SSLSocket socket =
        (SSLSocket)
            context.getSocketFactory().createSocket(connected, broker.host(), broker.port(), true);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    socket.startHandshake();
    return socket;
  }

  private static KeyManager[] keyManagers(SecurityFiles files)
      throws IOException, GeneralSecurityException {
    KeyStore store = emptyStore();
    if (files.certificate().isPresent()) {
      Path certificate = files.certificate().get();
      store.setEntry(
          "client",
          Pem.identity(certificate, files.key().orElse(certificate)),
          new KeyStore.PasswordProtection(NO_PASSWORD));
    } else if (files.key().isPresent()) {
      throw new BrokerException("a key file is named, but no certificate file");
    }
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(store, NO_PASSWORD);
    return factory.getKeyManagers();
  }

  private static TrustManager @Nullable [] trustManagers(SecurityFiles files)
      throws IOException, GeneralSecurityException {
    if (files.ca().isEmpty()) {
      return null;
    }
    KeyStore store = emptyStore();
    for (Certificate certificate : Pem.certificates(files.ca().get())) {
      store.setCertificateEntry("ca" + store.size(), certificate);
    }
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }

  /** It never leaves memory, and PKCS#12 would spend a small CPU on deriving keys. */
  private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }
}
