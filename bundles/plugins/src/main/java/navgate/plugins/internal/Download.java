package navgate.plugins.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import navgate.api.command.CommandException;
import navgate.api.settings.Secrets;

/** Fetches a plugin over HTTPS, trusting the certificates that the JVM does. */
final class Download {
  private static final int TIMEOUT_MILLIS = 20_000;
  private static final Duration LONGEST = Duration.ofMinutes(10);

  private Download() {}

  /** Errors leave the URL out, as it may carry a token. */
  static byte[] fetch(String url) throws CommandException {
    HttpURLConnection connection = null;
    try {
      URI uri = new URI(url);
      if (!"https".equals(uri.getScheme()) || uri.getHost() == null) {
        throw new URISyntaxException("", "not HTTPS");
      }
      // It follows redirects, but never to another protocol.
      connection = (HttpURLConnection) uri.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        return readLimited(in);
      }
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw CommandException.invalid("url must start with https://");
    } catch (IOException e) {
      throw CommandException.rejected("cannot fetch the plugin: " + Secrets.redact(e.toString()));
    } finally {
      if (connection != null) {
        connection.disconnect();
      }
    }
  }

  static byte[] readLimited(InputStream in) throws IOException, CommandException {
    long deadline = System.nanoTime() + LONGEST.toNanos();
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    byte[] buffer = new byte[16 * 1024];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (content.size() + count > Upload.MAX_BYTES) {
        throw CommandException.invalid(
            "the plugin is too large: the limit is " + Upload.MAX_BYTES + " bytes");
      }
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("it took over " + LONGEST.toMinutes() + " minutes");
      }
      content.write(buffer, 0, count);
    }
    return content.toByteArray();
  }
}
