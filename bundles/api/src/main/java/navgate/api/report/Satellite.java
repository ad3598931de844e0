package navgate.api.report;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One satellite as the receiver sees it.
 *
 * @param prn its number, as the receiver states it
 * @param azimuth degrees clockwise from true north
 * @param elevation degrees above the horizon
 * @param cn0 the strength of its best signal, in dB-Hz
 * @param used whether it is part of the fix
 */
public record Satellite(
    int prn,
    Optional<Constellation> system,
    OptionalDouble azimuth,
    OptionalDouble elevation,
    OptionalDouble cn0,
    boolean used) {

  /** Leaves out NaN, impossible angles, and the zeros that receivers send for "unknown". */
  public static Satellite of(
      int prn,
      @Nullable Constellation system,
      double azimuth,
      double elevation,
      double cn0,
      boolean used) {
    boolean placed = azimuth != 0 || elevation != 0;
    return new Satellite(
        prn,
        Optional.ofNullable(system),
        onlyIf(placed && azimuth >= 0 && azimuth <= 360, azimuth % 360),
        onlyIf(placed && Math.abs(elevation) <= 90, elevation),
        onlyIf(cn0 > 0, cn0),
        used);
  }

  private static OptionalDouble onlyIf(boolean known, double value) {
    return known ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
