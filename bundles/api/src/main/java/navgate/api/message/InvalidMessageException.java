package navgate.api.message;

/** A message cannot be encoded. The text names the field and what it accepts. */
public final class InvalidMessageException extends Exception {
  private static final long serialVersionUID = 1;

  public InvalidMessageException(String reason) {
    super(reason);
  }
}
