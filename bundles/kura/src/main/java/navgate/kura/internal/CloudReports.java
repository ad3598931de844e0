package navgate.kura.internal;

import java.util.HashMap;
import java.util.Map;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.message.KuraPayload;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes each receiver's position and health through Kura, which does the storing and
 * forwarding.
 */
@Component(
    immediate = true,
    configurationPid = KuraConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class CloudReports implements ReportConsumer {
  private static final Logger LOG = LoggerFactory.getLogger("navgate.kura");

  private final Map<String, Bulletin> bulletins = new HashMap<>();
  private volatile long intervalMillis;
  private String lastProblem = "";

  @Reference(
      name = "CloudPublisher",
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC)
  private volatile @Nullable CloudPublisher publisher;

  @Activate
  @Modified
  void configure(KuraConfig config) {
    // Less a little, so that a position due at exactly the interval is not just missed.
    intervalMillis = 950L * config.publishInterval();
  }

  @Override
  public void accept(String receiver, Report report) {
    Bulletin bulletin = bulletins.computeIfAbsent(receiver, Bulletin::new);
    CloudPublisher to = publisher;
    if (bulletin.isDueAfter(report, System.nanoTime() / 1_000_000, intervalMillis) && to != null) {
      publish(to, receiver, bulletin.payload());
    }
  }

  /** The properties fill {@code $receiver} and Kura's default {@code $assetName} in the topic. */
  private void publish(CloudPublisher to, String receiver, KuraPayload payload) {
    try {
      to.publish(
          new KuraMessage(
              payload, new HashMap<>(Map.of("receiver", receiver, "assetName", receiver))));
      lastProblem = "";
    } catch (KuraException e) {
      if (!e.toString().equals(lastProblem)) {
        lastProblem = e.toString();
        LOG.warn("Kura does not take Navgate's messages: {}", lastProblem);
      }
    }
  }
}
