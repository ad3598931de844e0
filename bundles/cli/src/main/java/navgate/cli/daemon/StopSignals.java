package navgate.cli.daemon;

import java.lang.reflect.Proxy;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Catches SIGTERM and SIGINT. A shutdown hook will not do: it races with the serial library's hook,
 * which unloads the native code under the receivers.
 */
final class StopSignals {
  private StopSignals() {}

  /** By reflection, since javac's warning about {@code sun.misc.Signal} cannot be suppressed. */
  static void handleWith(Runnable stop) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(
              StopSignals.class.getClassLoader(),
              new Class<?>[] {handlerType},
              (proxy, method, arguments) -> {
                stop.run();
                return null;
              });
      for (String name : List.of("TERM", "INT")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException e) {
      LoggerFactory.getLogger("navgate")
          .warn("this Java cannot catch signals, so a stop will be abrupt");
    }
  }
}
