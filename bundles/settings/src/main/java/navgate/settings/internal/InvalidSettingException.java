package navgate.settings.internal;

/** A setting cannot be used. The message says where it is, and what it must be. */
final class InvalidSettingException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean inFlag;

  InvalidSettingException(String origin, String problem) {
    super(origin + ": " + problem.replaceAll("\\p{Cntrl}", "?"));
    inFlag = origin.startsWith("--");
  }

  boolean inFlag() {
    return inFlag;
  }
}
