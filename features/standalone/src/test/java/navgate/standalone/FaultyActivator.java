package navgate.standalone;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.ProtocolExtension;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers a protocol whose framer throws, and an NMEA extension whose decoder does. */
public final class FaultyActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    context.registerService(Protocol.class, new FaultyProtocol(), null);
    context.registerService(ProtocolExtension.class, new FaultyExtension(), null);
  }

  @Override
  public void stop(BundleContext context) {}

  private static final class FaultyProtocol implements Protocol, Framer {
    @Override
    public String protocol() {
      return "faulty";
    }

    @Override
    public Framer newFramer() {
      return this;
    }

    @Override
    public boolean canStartWith(int firstByte) {
      return true;
    }

    @Override
    public int scan(ByteView bytes, boolean atEnd) {
      throw new IllegalStateException("a bug in the framer");
    }

    @Override
    public Decoder newDecoder(Observations observations) {
      return frame -> Decoder.Outcome.UNKNOWN;
    }
  }

  private static final class FaultyExtension implements ProtocolExtension {
    @Override
    public String protocol() {
      return "nmea";
    }

    @Override
    public Decoder newDecoder(Observations observations) {
      return frame -> {
        throw new NoClassDefFoundError("a bug in the decoder");
      };
    }
  }
}
