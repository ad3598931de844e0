package navgate.api.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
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

  // A view has dozens of these, nearly all in half steps, so they are made once.
  private static final OptionalDouble[] HALVES = new OptionalDouble[2 * 360 + 1];
  private static final Map<Constellation, Optional<Constellation>> SYSTEMS =
      new EnumMap<>(Constellation.class);

  static {
    Arrays.setAll(HALVES, halves -> OptionalDouble.of(halves / 2.0));
    for (Constellation system : Constellation.values()) {
      SYSTEMS.put(system, Optional.of(system));
    }
  }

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
        system == null ? Optional.empty() : Objects.requireNonNull(SYSTEMS.get(system)),
        onlyIf(placed && azimuth >= 0 && azimuth <= 360, azimuth == 360 ? 0 : azimuth),
        onlyIf(placed && Math.abs(elevation) <= 90, elevation),
        onlyIf(cn0 > 0, cn0),
        used);
  }

  private static OptionalDouble onlyIf(boolean known, double value) {
    if (!known) {
      return OptionalDouble.empty();
    }
    int halves = (int) (2 * value);
    return halves == 2 * value && halves >= 0 && halves < HALVES.length
        ? HALVES[halves]
        : OptionalDouble.of(value);
  }
}
