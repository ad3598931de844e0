package navgate.commands;

import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Answers requests in the contract's JSON form. An OSGi service, for each way that they arrive. */
@ProviderType
public interface Requests {
  int MAX_BYTES = 64 * 1024;

  /**
   * Takes a request. It never blocks, and calls {@code reply} exactly once, from any thread.
   *
   * @param receiver a receiver's name, or {@link ReportConsumer#GATEWAY}
   * @param retained the transport says that this is an old message, kept by a broker
   */
  void handle(String receiver, byte[] json, boolean retained, Consumer<Map<String, Object>> reply);
}
