package navgate.protocol.zodiac.internal.commands;

import navgate.api.command.Conversation;

/** Numbers the inputs, since a receiver may take a repeated sequence number for old data. */
final class Numbering {
  private static final int SEQUENCES = 32_768;

  private int next = -1;

  /** Starts from the clock, so that a restarted gateway does not repeat its first number. */
  synchronized int next(Conversation receiver) {
    if (next < 0) {
      next = Math.floorMod(receiver.now().getEpochSecond(), SEQUENCES);
    }
    return next();
  }

  synchronized int next() {
    int number = Math.max(next, 0);
    next = (number + 1) % SEQUENCES;
    return number;
  }
}
