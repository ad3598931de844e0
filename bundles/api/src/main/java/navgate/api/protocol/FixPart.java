package navgate.api.protocol;

import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Quality;
import org.jspecify.annotations.Nullable;

/**
 * What one message says about an epoch. Keep one for each kind of message, and {@link #begin} it
 * anew for each frame: the gateway learns from their order which message ends a receiver's cycle.
 */
public final class FixPart {
  /** What a message says about there being a fix. */
  public enum Validity {
    /** It only adds to a fix that another message vouches for, as NMEA's VTG does. */
    UNSTATED,
    VALID,
    /** Its measures are ignored. Another message of the epoch may still have a fix. */
    INVALID
  }

  /** The datum of Earth-centred coordinates, whatever the receiver is set to. */
  public static final String WGS84 = "wgs84";

  private final String message;
  private final int rank;
  private final Stamp stamp = new Stamp();
  private final Measures measures = new Measures();
  private Validity validity = Validity.UNSTATED;
  private @Nullable FixMode mode;
  private @Nullable Quality quality;
  private @Nullable String datum;

  /**
   * Makes the part for one kind of message.
   *
   * @param message the message's ID
   * @param rank where messages of an epoch state the same thing, the highest rank is believed
   */
  public FixPart(String message, int rank) {
    this.message = message;
    this.rank = rank;
  }

  /** Forgets the last frame. */
  public FixPart begin(Validity validity) {
    this.validity = validity;
    stamp.clear();
    measures.clear();
    mode = null;
    quality = null;
    datum = null;
    return this;
  }

  /** States a measure. NaN and impossible values are left unstated. */
  public FixPart set(Measure measure, double value) {
    measures.set(measure, value);
    return this;
  }

  /** States 2D or 3D. If no message does, a fix with an altitude is 3D. */
  public FixPart mode(@Nullable FixMode mode) {
    this.mode = mode;
    return this;
  }

  public @Nullable FixMode mode() {
    return mode;
  }

  public FixPart quality(@Nullable Quality quality) {
    this.quality = quality;
    return this;
  }

  public @Nullable Quality quality() {
    return quality;
  }

  /**
   * Names the datum of the coordinates, where the message settles it. The gateway converts those
   * that it knows, and passes on the name of any other. Left unstated, it is the datum that the
   * receiver is known to be set to.
   */
  public FixPart datum(@Nullable String datum) {
    this.datum = datum;
    return this;
  }

  public @Nullable String datum() {
    return datum;
  }

  /** The time, to fill in. A part without one belongs to the epoch in progress. */
  public Stamp stamp() {
    return stamp;
  }

  public String message() {
    return message;
  }

  public int rank() {
    return rank;
  }

  public Validity validity() {
    return validity;
  }

  public Measures measures() {
    return measures;
  }
}
