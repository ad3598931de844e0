package navgate.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Dop;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import navgate.api.report.Satellite;

/** What a decoder states while the dialect is unknown, before the gateway makes anything of it. */
public final class RecordedObservations implements Observations {
  private final List<Object> seen = new ArrayList<>();

  /** In order. A dialect or a datum is its name, and a sky view is its satellites. */
  public List<Object> seen() {
    return List.copyOf(seen);
  }

  @Override
  public void fix(FixPart part) {
    seen.add(part);
  }

  @Override
  public void sky(Stamp stamp, Map<Dop, Double> dops, List<Satellite> satellites) {
    seen.add(satellites);
  }

  @Override
  public void hardware(Hardware facts) {
    seen.add(facts);
  }

  @Override
  public void event(String name, Map<String, Object> details) {
    seen.add(Event.of(name, details));
  }

  @Override
  public Optional<String> dialect() {
    return Optional.empty();
  }

  @Override
  public void recognise(String dialect) {
    seen.add(dialect);
  }

  @Override
  public void datum(String name) {
    seen.add(name);
  }

  @Override
  public void sleeping(boolean asleep) {
    seen.add(asleep ? "asleep" : "awake");
  }
}
