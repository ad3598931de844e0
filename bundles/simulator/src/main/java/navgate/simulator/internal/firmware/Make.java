package navgate.simulator.internal.firmware;

import java.util.List;
import java.util.Optional;
import navgate.geodesy.Datums;

/** Who built a receiver, which decides what it can speak and how it numbers things. */
public enum Make {
  UBLOX("ublox-tim", "2.1.0R01264 BW A", Datums.Numbering.UBLOX),
  AXIOM("axiom", "1.3.2DKIT344-0301AX", Datums.Numbering.AXIOM),
  ROCKWELL("", "01.80", Datums.Numbering.ZODIAC);

  private final String dialect;
  final String version;
  final Datums.Numbering datums;

  Make(String dialect, String version, Datums.Numbering datums) {
    this.dialect = dialect;
    this.version = version;
    this.datums = datums;
  }

  /** The make of a receiver that leaves the factory speaking this protocol. */
  public static Make speaking(String protocol) {
    return switch (protocol) {
      case "nmea", "sirf" -> UBLOX;
      case "zodiac" -> ROCKWELL;
      case "axiom" -> AXIOM;
      default -> throw unknown(protocol);
    };
  }

  /** The IDs of what a receiver of this protocol sends unasked, or when it is first asked. */
  public static List<String> essentialMessages(String protocol) {
    return switch (protocol) {
      case "nmea" -> List.of("GGA", "GSA", "GSV", "RMC", "PSRF161");
      case "sirf" -> List.of("4", "100", "2", "41");
      case "zodiac" -> List.of("1000", "1002", "1003");
      case "axiom" -> List.of("FO", "LS");
      default -> throw unknown(protocol);
    };
  }

  private static IllegalArgumentException unknown(String protocol) {
    return new IllegalArgumentException(
        "protocol must be nmea, sirf, zodiac or axiom, not " + protocol);
  }

  Optional<String> dialect() {
    return Optional.of(dialect).filter(name -> !name.isEmpty());
  }

  boolean speaks(String protocol) {
    return (this == ROCKWELL ? List.of("zodiac", "nmea") : List.of("sirf", "nmea", "axiom"))
        .contains(protocol);
  }
}
