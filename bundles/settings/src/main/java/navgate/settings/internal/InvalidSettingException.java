package navgate.settings.internal;

/** A setting cannot be used. The message says where it is, and what it must be. */
final class InvalidSettingException extends Exception {
  private static final long serialVersionUID = 1;

  private final String origin;
  private final String problem;

  InvalidSettingException(String origin, String problem) {
    this.origin = origin;
    this.problem = problem.replaceAll("\\p{Cntrl}", "?");
  }

  @Override
  public String getMessage() {
    return origin + ": " + problem;
  }

  String problem() {
    return problem;
  }

  boolean inFlag() {
    return origin.startsWith("--");
  }
}
