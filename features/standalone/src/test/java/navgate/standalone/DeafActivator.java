package navgate.standalone;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers a SiRF protocol that starts well and finds no frame. */
public final class DeafActivator implements BundleActivator, Protocol, Framer {
  @Override
  public void start(BundleContext context) {
    context.registerService(Protocol.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public String protocol() {
    return "sirf";
  }

  @Override
  public Framer newFramer() {
    return this;
  }

  @Override
  public boolean canStartWith(int firstByte) {
    return false;
  }

  @Override
  public int scan(ByteView bytes, boolean atEnd) {
    return NO_FRAME;
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return frame -> Decoder.Outcome.UNKNOWN;
  }
}
