package navgate.api.report;

import java.util.List;

/** Positions downloaded from a receiver's own log, oldest first. */
public record History(List<Position> positions) implements Report {
  public History {
    positions = List.copyOf(positions);
  }

  @Override
  public String type() {
    return "history";
  }
}
