package navgate.receiver.internal;

import java.io.IOException;
import java.util.Set;
import navgate.api.bytes.ByteView;
import navgate.api.port.Port;
import navgate.api.protocol.Protocol;
import navgate.api.report.Link;
import navgate.api.report.Report;
import navgate.autodetect.Lock;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;

/** The receiver is understood: its bytes become reports. */
final class Locked implements Phase, StreamDecoder.Listener {
  private static final long LOST_AFTER_MILLIS = 2500;

  private final Receiver receiver;
  private final Port port;
  private final Lock lock;
  private final StreamDecoder decoder;
  private final byte[] buffer = new byte[4096];
  private Plugins plugins;
  private Catalogs catalogs;
  private long lastFrameAt;

  Locked(Receiver receiver, Port port, Plugins plugins, Lock lock) {
    this.receiver = receiver;
    this.port = port;
    this.plugins = plugins;
    catalogs = new Catalogs(plugins);
    this.lock = lock;
    decoder = new StreamDecoder(plugins, receiver.gateway.dates(), receiver.spec.dialect(), this);
    receiver.spec.datum().ifPresent(decoder::assumeDatum);
    receiver.status.locked(lock.protocol().protocol(), lock.line(), decoder);
    decoder.accept(lock.heard().copy(), 0, lock.heard().length());
  }

  @Override
  public Phase step() throws IOException {
    if (!plugins.equals(receiver.gateway.plugins())) {
      plugins = receiver.gateway.plugins();
      decoder.use(plugins);
      catalogs = new Catalogs(plugins);
    }
    int count = port.read(buffer);
    if (count > 0) {
      decoder.accept(buffer, 0, count);
      decoder.caughtUp();
    } else {
      decoder.quiet();
    }
    if (receiver.ticker.millis() - lastFrameAt > LOST_AFTER_MILLIS) {
      abandon();
      receiver.status.down(count > 0 ? Link.PROBING : Link.SILENT, "no valid frame arrives");
      return new Probing(receiver, port);
    }
    receiver.status.locked(lock.protocol().protocol(), lock.line(), decoder);
    return this;
  }

  @Override
  public void abandon() {
    decoder.finish();
  }

  @Override
  public void report(Report report) {
    receiver.status.report(report);
  }

  @Override
  public void frame(Protocol protocol, ByteView frame, boolean checksummed) {
    lastFrameAt = receiver.ticker.millis();
    Set<String> wanted = receiver.spec.messages();
    if (!wanted.isEmpty()) {
      catalogs
          .describe(protocol.protocol(), frame, decoder.dialect())
          .filter(message -> wanted.contains(message.id()) || wanted.contains(message.name()))
          .ifPresent(this::report);
    }
  }
}
