package navgate.cli.daemon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import navgate.cli.Failure;
import navgate.cli.Installation;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.slf4j.LoggerFactory;

/** Runs the shipped bundles on Apache Felix until the process is told to stop. */
final class Daemon {
  private static final String SETTINGS = "navgate.settings";
  private static final long STOP_TIMEOUT_MILLIS = 15_000;

  private final Map<String, String> properties = new HashMap<>();
  private final List<Path> jars = new ArrayList<>();
  private final CompletableFuture<Void> stopRequested = new CompletableFuture<>();

  Daemon(Home home, Flags flags) {
    home.cache().useForNativeLibraries();
    Path scratch = home.cache().path();
    properties.put("navgate.config", home.config().toString());
    properties.put("navgate.data", home.data().toString());
    properties.put("navgate.flags", flags.toString());
    properties.put(Constants.FRAMEWORK_STORAGE, scratch.resolve("felix").toString());
    properties.put(
        Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT);
    // The serial library's native code cannot be loaded twice, so it stays out of the framework.
    properties.put(
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        "com.fazecast.jSerialComm;version=2.11.4,"
            + "org.slf4j;org.slf4j.spi;org.slf4j.helpers;version=1.7.36");
    properties.put("felix.service.urlhandlers", "false");
    properties.put("felix.cm.pm", "memory");
    properties.put("felix.fileinstall.dir", home.deploy().toString());
    properties.put("felix.fileinstall.tmpdir", scratch.resolve("fileinstall").toString());
    properties.put("felix.fileinstall.filter", "[^.].*\\.jar");
    properties.put("felix.fileinstall.poll", "500");
    properties.put("felix.fileinstall.noInitialDelay", "true");
    properties.put("felix.fileinstall.log.default", "JUL");
    properties.put("felix.fileinstall.log.level", "3");
    // Its write-back can leave a configuration file empty.
    properties.put("felix.fileinstall.enableConfigSave", "false");
    // An update runs beside the bundle that it replaces, which may have the same version.
    properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    properties.put("navgate.protocols", Installation.directory("protocols").toString());
    with("bundles");
  }

  /** Adds the bundles of one more directory of the installation. */
  Daemon with(String directory) {
    jars.addAll(Installation.jars(directory));
    return this;
  }

  Daemon property(String name, Object value) {
    properties.put(name, value.toString());
    return this;
  }

  /**
   * Returns after SIGTERM or SIGINT.
   *
   * @throws IllegalArgumentException if a flag's value is refused
   */
  void run() throws Failure, InterruptedException {
    StopSignals.handleWith(() -> stopRequested.complete(null));

    Framework framework = new Felix(properties);
    try {
      framework.start();
      start(framework.getBundleContext());
      stopRequested.join();
    } catch (BundleException e) {
      if (e.getCause() instanceof IllegalArgumentException badFlag) {
        throw badFlag;
      }
      throw new Failure(String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
    } finally {
      stop(framework);
    }
  }

  private void start(BundleContext context) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(context.installBundle("reference:" + jar.toUri()));
    }
    bundles.sort(Comparator.comparingInt(Daemon::startOrder));
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  /**
   * Plugins need the gateway's own bundles. Settings need every other bundle's schema, and set the
   * gateway going.
   */
  private static int startOrder(Bundle bundle) {
    String name = bundle.getSymbolicName();
    int late = List.of("navgate.plugins", "org.apache.felix.fileinstall", SETTINGS).indexOf(name);
    if (late >= 0) {
      return 2 + late;
    }
    return name.startsWith("navgate.") ? 1 : 0;
  }

  /** Receivers stop first, so that their last state still reaches the broker. */
  private static void stop(Framework framework) throws InterruptedException {
    try {
      BundleContext context = framework.getBundleContext();
      for (String name : List.of(SETTINGS, "navgate.receiver", "navgate.mqtt")) {
        for (Bundle bundle : context == null ? new Bundle[0] : context.getBundles()) {
          if (name.equals(bundle.getSymbolicName())) {
            bundle.stop();
          }
        }
      }
      framework.stop();
      framework.waitForStop(STOP_TIMEOUT_MILLIS);
    } catch (BundleException e) {
      LoggerFactory.getLogger("navgate").warn("no orderly stop: {}", e.getMessage());
    }
  }
}
