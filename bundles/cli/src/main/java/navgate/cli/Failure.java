package navgate.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A command cannot be carried out, for a reason that is shown without a stack trace. */
public final class Failure extends Exception {
  private static final long serialVersionUID = 1;

  public Failure(String reason) {
    super(reason);
  }

  /** Java's own messages for the common file errors hold only the path. */
  public static Failure of(String action, IOException cause) {
    String why = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      why = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied";
    }
    Failure failure = new Failure(action + ": " + why);
    failure.initCause(cause);
    return failure;
  }
}
