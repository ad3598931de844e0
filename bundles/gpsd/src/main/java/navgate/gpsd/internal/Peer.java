package navgate.gpsd.internal;

/** The other end of a conversation. */
interface Peer {
  Watch watch();

  void watch(Watch next);

  /** Sends a line, given without its end. It never waits. */
  void send(String line);
}
