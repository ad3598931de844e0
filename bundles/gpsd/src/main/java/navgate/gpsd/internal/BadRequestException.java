package navgate.gpsd.internal;

/** A client asked for something that it cannot have. */
final class BadRequestException extends Exception {
  private static final long serialVersionUID = 1;

  BadRequestException(String reason) {
    super(reason);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
