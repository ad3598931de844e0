package navgate.api.settings;

/** Keeps credentials out of replies, errors and logs. */
public final class Secrets {
  private Secrets() {}

  /** A value without the user, password and query of any URI in it. */
  public static String redact(String value) {
    return value.replaceFirst("(?s)://.*@", "://***@").replaceFirst("(?s)(://[^?]*\\?).+", "$1***");
  }
}
