package navgate.json;

/** Some text is not the JSON that was expected. */
public final class InvalidJsonException extends Exception {
  private static final long serialVersionUID = 1;

  public InvalidJsonException(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
