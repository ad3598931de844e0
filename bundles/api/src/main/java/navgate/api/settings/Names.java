package navgate.api.settings;

import java.util.Optional;
import java.util.regex.Pattern;

/** The names of gateways and receivers, which become levels of MQTT topics and names of files. */
public final class Names {
  private static final int MAX_LENGTH = 128;
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z0-9][A-Za-z0-9._:-]{0," + (MAX_LENGTH - 1) + "}");

  private Names() {}

  /** What is wrong with a name, if anything. */
  public static Optional<String> objection(String name) {
    return NAME.matcher(name).matches()
        ? Optional.empty()
        : Optional.of(
            "must be 1 to "
                + MAX_LENGTH
                + " letters, digits and . _ : -, starting with a letter or digit");
  }

  /** The nearest valid name to some text, such as a host name or the last part of a path. */
  public static String from(String text) {
    String name = text.replaceAll("[^A-Za-z0-9._:-]", "_").replaceFirst("^[._:-]+", "");
    return name.isEmpty() ? "gps" : name.substring(0, Math.min(name.length(), MAX_LENGTH));
  }

  /** The name of a receiver on a port that the operator did not name. */
  public static String ofPort(String address) {
    return from(address.substring(address.lastIndexOf('/') + 1));
  }
}
