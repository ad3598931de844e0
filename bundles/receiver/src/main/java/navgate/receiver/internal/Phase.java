package navgate.receiver.internal;

import java.io.IOException;

/** One state of a receiver. Only the receiver's own thread calls it. */
interface Phase {
  /**
   * Does a fraction of a second's work.
   *
   * @return this phase, or the next
   * @throws IOException if the port is lost
   */
  Phase step() throws IOException, InterruptedException;

  /** The phase is cut short: the port is lost or the receiver is being stopped. */
  default void abandon() {}
}
