package navgate.mqtt.internal.publish;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import navgate.api.report.Event;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import navgate.api.report.UtcTime;
import navgate.mqtt.Uplink;
import navgate.mqtt.internal.integration.HomeAssistant;
import navgate.mqtt.internal.integration.Integration;
import navgate.mqtt.internal.integration.OwnTracks;
import navgate.outbox.Outbox;
import navgate.stream.FixClock;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;

/** Publishes every report, through the outbox, and the gateway's status. */
@Component(
    immediate = true,
    configurationPid = PublishConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = PublishConfig.class)
public final class Publisher implements ReportConsumer {
  private static final long STATUS_CHECK_SECONDS = 1;

  private final PublishConfig config;
  private final String boot =
      HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
  private final FixClock clock = new FixClock();
  private final CurrentUplink uplink = new CurrentUplink();
  private final Map<String, ReceiverTopics> receivers = new HashMap<>();
  private final List<Integration> integrations;
  private final Outbox outbox;
  private final StatusTopic status;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "navgate-status"));
  private final ScheduledFuture<?> checking;

  @Activate
  public Publisher(BundleContext context, PublishConfig config) {
    this.config = config;
    String version = context.getBundle().getVersion().toString();
    integrations = integrations(config, version);
    outbox =
        new Outbox(
            Path.of(context.getProperty("navgate.data"), "outbox.db"),
            new Outbox.Limits(
                Duration.ofSeconds(config.maxLoss()), 1_000_000L * config.outboxMegabytes()),
            uplink,
            (name, details) ->
                accept(GATEWAY, new Event(name, Optional.of(UtcTime.of(clock.now())), details)));
    status = new StatusTopic(version, boot, config.statusInterval(), outbox, clock, uplink);
    outbox.start();
    checking =
        timer.scheduleWithFixedDelay(
            status::publishIfDue, STATUS_CHECK_SECONDS, STATUS_CHECK_SECONDS, TimeUnit.SECONDS);
  }

  private static List<Integration> integrations(PublishConfig config, String version) {
    List<Integration> chosen = new ArrayList<>();
    if (!config.homeAssistantPrefix().isEmpty()) {
      chosen.add(new HomeAssistant(config.homeAssistantPrefix(), version, System::nanoTime));
    }
    if (config.ownTracks()) {
      chosen.add(new OwnTracks());
    }
    return List.copyOf(chosen);
  }

  @Deactivate
  void deactivate() {
    checking.cancel(false);
    timer.shutdown();
    outbox.close();
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  void setUplink(Uplink next) {
    List<Function<Uplink, Runnable>> watchers = new ArrayList<>();
    watchers.add(to -> to.whenConnected(this::connected));
    integrations.forEach(integration -> watchers.add(integration::attach));
    uplink.use(next, watchers);
  }

  void unsetUplink(Uplink gone) {
    uplink.lose(gone);
  }

  @Override
  public synchronized void accept(String receiver, Report report) {
    clock.observe(report);
    receivers
        .computeIfAbsent(receiver, this::topicsOf)
        .accept(report, System.nanoTime() / 1_000_000, clock.now());
  }

  @Override
  public void missed(long reports) {
    status.countDrops(reports);
  }

  private ReceiverTopics topicsOf(String receiver) {
    if (!receiver.equals(GATEWAY)) {
      integrations.forEach(integration -> integration.receiverAppeared(receiver));
    }
    return new ReceiverTopics(
        receiver,
        boot,
        config,
        outbox,
        uplink,
        (position, time) ->
            integrations.forEach(each -> each.positionReported(receiver, position, time)));
  }

  private synchronized void connected() {
    status.publish();
    receivers.values().forEach(ReceiverTopics::publishAgain);
  }
}
