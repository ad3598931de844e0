package navgate.api.report;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Register one as an OSGi service to receive every report of every receiver. Each consumer is
 * called from a thread of its own, so a slow one delays only itself. A new consumer is first given
 * each receiver's present state.
 */
@ConsumerType
public interface ReportConsumer {
  /** The receiver's name on an event that concerns the gateway as a whole. */
  String GATEWAY = "";

  void accept(String receiver, Report report);

  /** Says that this consumer fell so far behind that some reports were discarded. */
  default void missed(long reports) {}
}
