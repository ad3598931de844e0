package navgate.autodetect;

import java.util.Optional;
import java.util.OptionalInt;
import navgate.api.port.LineSettings;

/**
 * What a hunt is told beforehand.
 *
 * @param baud a pinned rate: no other is tried
 * @param framing a pinned framing
 * @param likely a setting to try first, such as the last good one
 */
public record Brief(
    OptionalInt baud,
    Optional<LineSettings.Framing> framing,
    Optional<LineSettings> likely,
    Manners manners) {

  /** What a hunt may write. A read-only line allows nothing, whatever this says. */
  public enum Manners {
    LISTEN,
    /** Answer a receiver that waits to be greeted. */
    ANSWER,
    /** Also put the protocols' harmless questions to a port that stays silent. */
    ASK
  }

  /** The setting to open the port with: 8N1, since not every driver opens with parity. */
  public LineSettings opening() {
    return LineSettings.of(
        baud.orElse(likely.map(LineSettings::baud).orElse(Itinerary.SCOUTING_RATE)));
  }
}
