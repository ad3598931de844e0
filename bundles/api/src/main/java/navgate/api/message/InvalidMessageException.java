package navgate.api.message;

/** A message cannot be encoded. The text names the field and what it accepts. */
public final class InvalidMessageException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean aboutDialect;

  public InvalidMessageException(String reason) {
    this(reason, false);
  }

  private InvalidMessageException(String reason, boolean aboutDialect) {
    super(reason);
    this.aboutDialect = aboutDialect;
  }

  /** The fields may be right, but the dialect is unknown or lacks the message. */
  public static InvalidMessageException aboutDialect(String reason) {
    return new InvalidMessageException(reason, true);
  }

  public boolean isAboutDialect() {
    return aboutDialect;
  }
}
