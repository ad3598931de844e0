package navgate.simulator.internal.firmware;

/** Mishaps that a test has ordered. */
public final class Faults {
  private int acknowledgementsToLose;
  private boolean refuseCommand;
  private boolean ignoreSwitch;

  public void loseAcknowledgements(int count) {
    acknowledgementsToLose = count;
  }

  public void refuseNextCommand() {
    refuseCommand = true;
  }

  public void ignoreNextSwitch() {
    ignoreSwitch = true;
  }

  boolean losesAcknowledgement() {
    boolean lost = acknowledgementsToLose > 0;
    acknowledgementsToLose -= lost ? 1 : 0;
    return lost;
  }

  boolean refusesCommand() {
    boolean refused = refuseCommand;
    refuseCommand = false;
    return refused;
  }

  boolean ignoresSwitch() {
    boolean ignored = ignoreSwitch;
    ignoreSwitch = false;
    return ignored;
  }
}
