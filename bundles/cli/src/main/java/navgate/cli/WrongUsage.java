package navgate.cli;

/** The command line is wrong in a way that only showed once the command had started. */
public final class WrongUsage extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WrongUsage(String reason) {
    super(reason);
  }
}
