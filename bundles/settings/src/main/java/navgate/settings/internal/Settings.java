package navgate.settings.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import navgate.api.command.CommandException;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps Config Admin in step with files, remote settings and flags. A bad edit changes nothing. */
final class Settings implements BundleListener {
  private static final Logger LOG = LoggerFactory.getLogger("settings");
  private static final long POLL_MILLIS = 500;

  /** A change may restart the connection that its reply has to leave by. */
  private static final Duration TIME_TO_REPLY = Duration.ofSeconds(1);

  /** A remote change: the layers as they are to be, or a refusal. */
  interface Change {
    Layers of(Layers current) throws CommandException;
  }

  /** Where valid settings go. It takes all of them or none. */
  interface Destination {
    void apply(Layer layer, Map<String, Schema> schemas)
        throws InvalidSettingException, IOException;
  }

  private final ConfigFiles files;
  private final RemoteStore store;
  private final Supplier<Map<String, Schema>> schemas;
  private final Destination destination;
  private final ScheduledExecutorService poller;
  private final ScheduledFuture<?> polling;
  private final AtomicBoolean schemasChanged = new AtomicBoolean();
  private String fingerprint;
  private String unsettled;
  private Layers layers;
  private Layer applied = Layer.empty();
  private Map<Target, String> setAside = Map.of();

  /** False while there are no remote settings, in force or waiting, to judge at each poll. */
  private boolean remoteInPlay;

  private long notBefore = System.nanoTime();

  Settings(
      ConfigFiles files,
      RemoteStore store,
      Layer flags,
      Supplier<Map<String, Schema>> schemas,
      Destination destination)
      throws InvalidSettingException, IOException {
    this.files = files;
    this.store = store;
    this.schemas = schemas;
    this.destination = destination;
    fingerprint = files.fingerprint();
    unsettled = fingerprint;
    layers = new Layers(files.read(), store.read(), flags, schemas.get());
    apply(layers);
    poller =
        Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "navgate-settings"));
    polling =
        poller.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STARTED && Schemas.declaresAny(event.getBundle())) {
      schemasChanged.set(true);
    }
  }

  synchronized Layers layers() {
    return layers;
  }

  /** Returns once the change is on disk. It is applied a moment later. */
  synchronized Layers change(Change change) throws CommandException {
    Layers next = change.of(layers);
    if (!next.remote().equals(layers.remote())) {
      try {
        store.write(next.remote());
      } catch (IOException e) {
        throw CommandException.rejected("the settings cannot be stored: " + e.getMessage());
      }
      layers = next;
      remoteInPlay = true;
    }
    notBefore = System.nanoTime() + TIME_TO_REPLY.toNanos();
    return layers;
  }

  void close() {
    polling.cancel(false);
    poller.shutdownNow();
  }

  private synchronized void poll() {
    if (System.nanoTime() - notBefore < 0) {
      return;
    }
    try {
      if (filesChanged() || schemasChanged.getAndSet(false)) {
        apply(new Layers(files.read(), layers.remote(), layers.flags(), schemas.get()));
      } else if (remoteInPlay && !layers.effective().equals(applied)) {
        // Besides a command, a device that has just appeared can change what is allowed.
        apply(layers);
      }
    } catch (InvalidSettingException | IOException | RuntimeException e) {
      applied = layers.effective();
      LOG.error("{}; the earlier settings stay in force", e.getMessage());
    }
  }

  /** True once an edit has stood for one poll, so that a file is not read half written. */
  private boolean filesChanged() {
    String before = unsettled;
    unsettled = files.fingerprint();
    boolean changed = unsettled.equals(before) && !unsettled.equals(fingerprint);
    if (changed) {
      fingerprint = unsettled;
    }
    return changed;
  }

  private void apply(Layers next) throws InvalidSettingException, IOException {
    Layer effective = next.effective();
    destination.apply(effective, next.schemas());
    layers = next;
    applied = effective;
    remoteInPlay = !next.remote().targets().isEmpty();
    Map<Target, String> reasons = next.setAside();
    reasons.forEach(
        (target, why) -> {
          if (!why.equals(setAside.get(target))) {
            LOG.warn("the remote settings of {} are set aside: {}", target, why);
          }
        });
    setAside = reasons;
  }
}
