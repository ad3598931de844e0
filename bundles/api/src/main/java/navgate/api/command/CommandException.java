package navgate.api.command;

/** Ends a command with a reply that says why it failed. */
public final class CommandException extends Exception {
  private static final long serialVersionUID = 1;

  private final Reply.Status status;

  public CommandException(Reply.Status status, String reason) {
    super(reason);
    this.status = status;
  }

  public static CommandException invalid(String reason) {
    return new CommandException(Reply.Status.INVALID, reason);
  }

  public static CommandException unsupported(String reason) {
    return new CommandException(Reply.Status.UNSUPPORTED, reason);
  }

  public static CommandException denied(String reason) {
    return new CommandException(Reply.Status.DENIED, reason);
  }

  public static CommandException rejected(String reason) {
    return new CommandException(Reply.Status.REJECTED, reason);
  }

  public static CommandException timeout(String reason) {
    return new CommandException(Reply.Status.TIMEOUT, reason);
  }

  public Reply reply() {
    return status.because(String.valueOf(getMessage()));
  }
}
