package navgate.kura.internal;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Report;
import navgate.api.report.Sky;

/** Chooses the receiver that stands for the vehicle: a configured one, or else the best fix. */
final class Selection {
  /** A receiver's latest reports. */
  record View(Optional<Position> position, Optional<Sky> sky) {
    static final View NONE = new View(Optional.empty(), Optional.empty());

    Optional<Position> fix() {
      return position.filter(Position::hasFix);
    }
  }

  /** An equal rival must have a clearly lower HDOP, or the position would hop between antennas. */
  private static final double CLEARLY_BETTER = 0.7;

  private final Map<String, View> views = new TreeMap<>();
  private String configured = "";
  private String chosen = "";

  /** Empty for the best fix. */
  synchronized void follow(String receiver) {
    configured = receiver;
    choose();
  }

  /** Says whether the report is the chosen receiver's. */
  synchronized boolean accept(String receiver, Report report) {
    View view = viewOf(receiver);
    if (report instanceof Position position) {
      views.put(receiver, new View(Optional.of(position), view.sky()));
      choose();
    } else if (report instanceof Sky sky) {
      views.put(receiver, new View(view.position(), Optional.of(sky)));
    }
    return receiver.equals(chosen);
  }

  synchronized View current() {
    return viewOf(chosen);
  }

  private View viewOf(String receiver) {
    return views.getOrDefault(receiver, View.NONE);
  }

  private void choose() {
    if (!configured.isEmpty()) {
      chosen = configured;
      return;
    }
    views.forEach((receiver, view) -> chosen = isBetter(view, current()) ? receiver : chosen);
  }

  private static boolean isBetter(View rival, View holder) {
    int lead = Integer.compare(grade(rival), grade(holder));
    return lead > 0 || (lead == 0 && hdop(rival) < CLEARLY_BETTER * hdop(holder));
  }

  private static int grade(View view) {
    return view.position()
        .map(
            p ->
                2 * p.mode().number()
                    - (p.quality().equals(Optional.of(Quality.DEAD_RECKONING)) ? 1 : 0))
        .orElse(0);
  }

  private static double hdop(View view) {
    return view.fix().map(fix -> fix.get(Measure.HDOP).orElse(Double.NaN)).orElse(Double.NaN);
  }
}
