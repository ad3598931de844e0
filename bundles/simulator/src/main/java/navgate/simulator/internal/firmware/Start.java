package navgate.simulator.internal.firmware;

/**
 * The ways to restart. The times to a fix are far shorter than real ones, to keep a demo lively.
 */
enum Start {
  HOT(1),
  WARM(3),
  COLD(6),
  FACTORY(6);

  final int secondsToFix;

  Start(int secondsToFix) {
    this.secondsToFix = secondsToFix;
  }
}
