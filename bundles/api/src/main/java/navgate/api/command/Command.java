package navgate.api.command;

import org.osgi.annotation.versioning.ConsumerType;

/** A command as one protocol carries it out. */
public record Command(CommandSpec spec, Handler handler) {
  /** Runs on the receiver's thread, one at a time. It checks all that it can before it sends. */
  @ConsumerType
  public interface Handler {
    Reply run(Arguments arguments, Conversation receiver) throws CommandException;
  }
}
