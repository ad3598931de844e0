package navgate.settings.internal;

/**
 * One value as the operator gave it.
 *
 * @param origin where, for messages: a file and line, a flag, or {@code remote}
 */
record Setting(String value, String origin) {
  private static final String REMOTE = "remote";

  static Setting remote(String value) {
    return new Setting(value, REMOTE);
  }

  /** The kind of origin: file, remote or flag. */
  String source() {
    if (origin.equals(REMOTE)) {
      return REMOTE;
    }
    return origin.startsWith("--") ? "flag" : "file";
  }
}
