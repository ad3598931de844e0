package navgate.simulator.internal.world;

/** A satellite that the receiver tracks, in whole degrees and dB-Hz. */
public record Channel(int prn, int azimuth, int elevation, int cn0, boolean used) {
  public Channel inUse() {
    return new Channel(prn, azimuth, elevation, cn0, true);
  }
}
