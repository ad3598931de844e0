package navgate.settings.internal;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps Config Admin in step with the files and flags. A bad edit changes nothing. */
final class Settings implements BundleListener {
  private static final Logger LOG = LoggerFactory.getLogger("settings");
  private static final long POLL_SECONDS = 2;

  private final ConfigFiles files;
  private final Layer flags;
  private final Supplier<Map<String, Schema>> schemas;
  private final Configurator configurator;
  private final ScheduledExecutorService poller;
  private final ScheduledFuture<?> polling;
  private final AtomicBoolean schemasChanged = new AtomicBoolean();
  private String fingerprint;

  Settings(
      ConfigFiles files,
      Layer flags,
      Supplier<Map<String, Schema>> schemas,
      Configurator configurator)
      throws InvalidSettingException, IOException {
    this.files = files;
    this.flags = flags;
    this.schemas = schemas;
    this.configurator = configurator;
    fingerprint = files.fingerprint();
    apply();
    poller =
        Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "navgate-settings"));
    polling =
        poller.scheduleWithFixedDelay(this::poll, POLL_SECONDS, POLL_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STARTED && Schemas.declaresAny(event.getBundle())) {
      schemasChanged.set(true);
    }
  }

  void close() {
    polling.cancel(false);
    poller.shutdownNow();
  }

  private void poll() {
    String now = files.fingerprint();
    if (schemasChanged.getAndSet(false) || !now.equals(fingerprint)) {
      fingerprint = now;
      try {
        apply();
      } catch (InvalidSettingException | IOException | RuntimeException e) {
        LOG.error("{}; the earlier settings stay in force", e.getMessage());
      }
    }
  }

  private void apply() throws InvalidSettingException, IOException {
    configurator.apply(files.read().overriddenBy(flags), schemas.get());
  }
}
