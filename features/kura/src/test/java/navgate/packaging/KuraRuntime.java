package navgate.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Kura's OSGi runtime in a class loader of its own, with stand-ins for Kura's own services. */
final class KuraRuntime implements AutoCloseable {
  static final String POSITION_SERVICE = "org.eclipse.kura.position.PositionService";

  /** The payloads that the cloud publisher was given. */
  final Queue<Foreign> published = new ConcurrentLinkedQueue<>();

  /** The topics of the position events. */
  final Queue<Object> events = new ConcurrentLinkedQueue<>();

  private final Map<Object, Foreign> handlers = new ConcurrentHashMap<>();

  private final Framework framework;
  private final Bundle api;

  KuraRuntime(String equinox, String shape, Path directory) throws Exception {
    // A Kura that has just started does not have what an earlier test's bundles set.
    System.clearProperty("jSerialComm.library.randomizeNativeName");
    Path jar = Archives.TARGET.resolve("equinox/org.eclipse.osgi-" + equinox + ".jar");
    // Never closed: a timer of SCR still loads classes for seconds after the framework stops.
    ClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader());
    framework =
        ServiceLoader.load(FrameworkFactory.class, loader)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    directory.resolve("cache").toString(),
                    "osgi.clean",
                    "true"));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (Path part : Archives.filesUnder(Archives.TARGET.resolve("runtime"), ".jar")) {
      bundles.add(context().installBundle(part.toUri().toString()));
    }
    api = context().installBundle(StandInApi.write(shape, directory).toUri().toString());
    bundles.add(api);
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    offerKurasServices();
  }

  private void offerKurasServices() throws ClassNotFoundException {
    offer(
        "org.eclipse.kura.cloudconnection.publisher.CloudPublisher",
        Map.of("kura.service.pid", "fleet"),
        (method, arguments) -> published.add(new Foreign(arguments[0]).call("getPayload")));
    offer(
        "org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry",
        Map.of(),
        (method, arguments) ->
            handlers.compute(
                arguments[0],
                (app, old) -> method.equals("unregister") ? null : new Foreign(arguments[1])));
    offer(
        "org.osgi.service.event.EventHandler",
        Map.of("event.topics", "org/eclipse/kura/position/*"),
        (method, arguments) -> events.add(new Foreign(arguments[0]).get("getTopic")));
  }

  private void offer(
      String type, Map<String, Object> properties, BiConsumer<String, Object[]> calls)
      throws ClassNotFoundException {
    api.getBundleContext()
        .registerService(type, implement(type, calls), FrameworkUtil.asDictionary(properties));
  }

  /** An implementation whose methods all return null. */
  Object implement(String name, BiConsumer<String, Object[]> calls) throws ClassNotFoundException {
    Class<?> type = type(name);
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" ->
                  System.identityHashCode(proxy) == System.identityHashCode(arguments[0]);
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> name;
              default -> {
                calls.accept(method.getName(), arguments);
                yield null;
              }
            });
  }

  Class<?> type(String name) throws ClassNotFoundException {
    return api.loadClass(name);
  }

  ServiceReference<?> reference(String type) {
    return await(type)
        .pollDelay(Duration.ZERO)
        .until(() -> api.getBundleContext().getServiceReference(type), Objects::nonNull);
  }

  Foreign service(String type) {
    return new Foreign(api.getBundleContext().getService(reference(type)));
  }

  void install(Path deploymentPackage) throws IOException {
    try (InputStream in = Files.newInputStream(deploymentPackage)) {
      service("org.osgi.service.deploymentadmin.DeploymentAdmin")
          .call("installDeploymentPackage", in);
    }
  }

  Bundle bundle(String name) {
    return Stream.of(context().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  /** As Kura's configuration service does it: for any bundle, and with Kura's own PID added. */
  void configure(String pid, Map<String, Object> settings) {
    Map<String, Object> properties = new HashMap<>(settings);
    properties.put("kura.service.pid", pid);
    service("org.osgi.service.cm.ConfigurationAdmin")
        .call("getConfiguration", pid, "?")
        .call("update", FrameworkUtil.asDictionary(properties));
  }

  /** Returns the reply's payload. */
  Foreign exec(String app, List<String> resources, String id, String body) throws Exception {
    Foreign payload = Foreign.create(type("org.eclipse.kura.message.KuraPayload"));
    payload.call("addMetric", "request.id", id);
    payload.call("setBody", (Object) body.getBytes(UTF_8));
    Foreign request =
        Foreign.create(
            type("org.eclipse.kura.cloudconnection.message.KuraMessage"),
            payload.value(),
            Map.of("args", resources));
    return await(app)
        .until(() -> handlers.get(app), Objects::nonNull)
        .call("doExec", null, request.value())
        .call("getPayload");
  }

  private BundleContext context() {
    return framework.getBundleContext();
  }

  @Override
  public void close() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(20_000);
  }
}
