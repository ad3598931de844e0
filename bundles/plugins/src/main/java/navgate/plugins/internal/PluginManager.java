package navgate.plugins.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Starts the plugins with the gateway. It needs neither the broker nor any setting to do so. */
@Component(service = PluginManager.class, immediate = true)
public final class PluginManager {
  final Installer installer;
  final Upload upload;
  final TrustedKeys keys;

  @Activate
  public PluginManager(BundleContext context, @Reference ServiceComponentRuntime components) {
    Path store = Path.of(context.getProperty("navgate.data"), "plugins");
    File[] shipped =
        new File(context.getProperty("navgate.protocols"))
            .listFiles((in, name) -> name.endsWith(".jar"));
    Inventory inventory =
        new Inventory(
            store, Stream.of(shipped == null ? new File[0] : shipped).map(File::toPath).toList());
    installer = new Installer(inventory, new Bundles(context, components));
    upload = new Upload(store);
    keys = new TrustedKeys(Path.of(context.getProperty("navgate.config"), "trusted-keys"));
    installer.startAll();
  }
}
