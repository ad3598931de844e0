package navgate.commands;

import navgate.api.command.CommandException;

/** What the gateway's own files allow on one receiver. */
public record Permissions(boolean writing, boolean destructive) {
  public void requireWriting() throws CommandException {
    if (!writing) {
      throw CommandException.denied("this receiver is readOnly, or on a Bluetooth port");
    }
  }

  void requireDestructive(String what) throws CommandException {
    if (!destructive) {
      throw CommandException.denied(
          what + "; set allowDestructive in the gateway's navgate.gateway.cfg");
    }
  }
}
