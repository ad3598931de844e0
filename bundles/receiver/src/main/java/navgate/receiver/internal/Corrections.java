package navgate.receiver.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.report.Event;
import navgate.autodetect.Line;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries RTCM data to a receiver: on its second port if it has one, or else in its protocol. */
final class Corrections {
  /** Old corrections are worthless, so a backlog is thrown away. */
  private static final int MAX_WAITING_BYTES = 16 * 1024;

  private static final Logger LOG = LoggerFactory.getLogger("receiver");
  private static final long MESSAGE_EVERY_MILLIS = 100;

  private final Receiver receiver;
  private final ByteBuffer waiting = ByteBuffer.allocate(MAX_WAITING_BYTES).flip();
  private @Nullable Port secondPort;
  private long nextAt = Long.MIN_VALUE;
  private String lastProblem = "";

  Corrections(Receiver receiver) {
    this.receiver = receiver;
  }

  synchronized void add(byte[] rtcm) {
    if (rtcm.length <= MAX_WAITING_BYTES) {
      (waiting.remaining() + rtcm.length > MAX_WAITING_BYTES ? waiting.clear() : waiting.compact())
          .put(rtcm)
          .flip();
    }
  }

  /** Sends a little of what is waiting. */
  void serve() {
    if (isEmpty() || receiver.ticker.millis() < nextAt) {
      return;
    }
    nextAt = receiver.ticker.millis() + MESSAGE_EVERY_MILLIS;
    try {
      if (receiver.spec.config().correctionsPort().isEmpty()) {
        sendInProtocol();
      } else {
        sendOnSecondPort();
      }
    } catch (IOException | InvalidMessageException | RuntimeException | LinkageError e) {
      close();
      take(MAX_WAITING_BYTES);
      String problem = String.valueOf(e.getMessage());
      if (!problem.equals(lastProblem)) {
        lastProblem = problem;
        LOG.warn("{}: corrections are dropped: {}", receiver.spec.name(), problem);
        receiver.status.report(Event.of("correctionsDropped", Map.of("reason", problem)));
      }
    }
  }

  void close() {
    if (secondPort != null) {
      secondPort.close();
      secondPort = null;
    }
  }

  private void sendInProtocol() throws IOException, InvalidMessageException {
    Locked locked =
        receiver.locked().orElseThrow(() -> new IOException("the receiver is not locked"));
    Plugins plugins = receiver.gateway.plugins();
    Optional<Message> message;
    synchronized (this) {
      message =
          plugins.protocol(locked.protocol()).flatMap(protocol -> protocol.corrections(waiting));
      if (message.isEmpty() && waiting.remaining() > 1) {
        throw new IOException(
            locked.protocol() + " cannot carry them; set the receiver's correctionsPort");
      }
    }
    if (message.isPresent()) {
      write(locked.line, new Catalogs(plugins).encode(message.get(), locked.dialect()));
    }
  }

  private void sendOnSecondPort() throws IOException {
    ReceiverConfig config = receiver.spec.config();
    LineSettings settings = LineSettings.of(config.correctionsBaud());
    if (secondPort == null) {
      secondPort = receiver.gateway.open(config.correctionsPort(), settings);
    }
    // A tenth of a second's worth, since writing blocks the receiver's thread.
    write(
        new Line(secondPort, settings, receiver.isReadOnly(config.correctionsPort())),
        take(settings.baud() / 100));
  }

  private static void write(Line line, byte[] bytes) throws IOException {
    if (!line.write(bytes)) {
      throw new IOException("the receiver is readOnly");
    }
  }

  private synchronized boolean isEmpty() {
    return !waiting.hasRemaining();
  }

  private synchronized byte[] take(int most) {
    byte[] bytes = new byte[Math.min(most, waiting.remaining())];
    waiting.get(bytes);
    return bytes;
  }
}
