package navgate.cli.decode;

import java.util.Optional;
import java.util.OptionalDouble;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.json.Decimals;

/** A position's numbers with the same digits in every format. */
final class Measured {
  private Measured() {}

  static Optional<String> text(Position position, Measure measure) {
    OptionalDouble value = position.get(measure);
    return value.isPresent()
        ? Optional.of(Decimals.format(value.getAsDouble(), measure.decimals()))
        : Optional.empty();
  }
}
