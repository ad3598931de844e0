package navgate.receiver.internal;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.stream.Plugins;

/** Keeps a receiver from being sent where the gateway could not follow it. */
record SwitchCheck(ReceiverSpec spec, Plugins installed) {
  /** The reply to a {@code setBaud} or {@code setProtocol} that need not, or must not, be sent. */
  Optional<Reply> verdict(Conversation receiver, String command, Map<String, Object> arguments) {
    boolean ofBaud = command.equals(Portable.SET_BAUD.name());
    Arguments wanted;
    try {
      wanted = Arguments.check(ofBaud ? Portable.SET_BAUD : Portable.SET_PROTOCOL, arguments);
    } catch (CommandException e) {
      // The protocol's own description of the command will say what is wrong, or allow more.
      return Optional.empty();
    }
    String protocol = wanted.text("protocol", receiver.protocol());
    OptionalInt baud =
        wanted.has("baud") ? OptionalInt.of(wanted.integer("baud")) : receiver.baud();
    if (protocol.equals(receiver.protocol()) && baud.equals(receiver.baud())) {
      return Optional.of(Reply.confirmed(Map.of("unchanged", true)));
    }
    if (installed.protocol(protocol).isEmpty()) {
      return Optional.of(
          Reply.Status.UNSUPPORTED.because(
              "no installed plugin speaks " + Arguments.quote(protocol)));
    }
    if (ofBaud && receiver.baud().isEmpty()) {
      return Optional.of(
          Reply.Status.UNSUPPORTED.because("the gateway cannot change the speed of this port"));
    }
    if (spec.allowed(installed).protocol(protocol).isEmpty()
        || (spec.baud().isPresent() && !baud.equals(spec.baud()))) {
      return Optional.of(
          Reply.Status.DENIED.because("the receiver's settings pin another protocol or baud rate"));
    }
    return Optional.empty();
  }
}
