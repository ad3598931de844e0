package navgate.settings.internal;

import java.io.IOException;
import java.nio.file.Path;
import navgate.api.command.GatewayCommands;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.metatype.MetaTypeService;

/**
 * Applies the home's files and the launcher's flags, then follows changes to the files. It is an
 * activator, and started last, so that a bad setting reaches the launcher as a failed start.
 */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class Activator implements BundleActivator {
  private @Nullable Settings settings;

  @Override
  public void start(BundleContext context) throws IOException {
    MetaTypeService metatype = service(context, MetaTypeService.class);
    try {
      settings =
          new Settings(
              new ConfigFiles(Path.of(context.getProperty("navgate.config"))),
              new RemoteStore(Path.of(context.getProperty("navgate.data"))),
              Layer.ofFlags(context.getProperty("navgate.flags")),
              () -> Schemas.find(context, metatype),
              new Configurator(service(context, ConfigurationAdmin.class)));
    } catch (InvalidSettingException e) {
      if (e.inFlag()) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
      throw new IOException(e.getMessage(), e);
    }
    context.addBundleListener(settings);
    context.registerService(GatewayCommands.class, new ConfigCommands(settings), null);
  }

  @Override
  public void stop(BundleContext context) {
    if (settings != null) {
      settings.close();
    }
  }

  private static <T> T service(BundleContext context, Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }
}
