package navgate.cli;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** A plugin threw. Unchecked, to pass through the stream decoder. */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PluginFault(String plugin, Throwable cause) {
    super("the " + plugin + " plugin failed: " + describe(cause), cause);
  }

  /** The root cause on one line, with its place if that is in a {@link PluginJar}. */
  static String describe(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Throwable root = thrown;
    while (root.getCause() != null && seen.add(root)) {
      root = root.getCause();
    }
    String place =
        Arrays.stream(root.getStackTrace())
            .filter(frame -> String.valueOf(frame.getClassLoaderName()).endsWith(".jar"))
            .filter(frame -> frame.getFileName() != null)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return root.toString().replaceAll("[\\s\\p{Cntrl}]+", " ") + place;
  }
}
