package navgate.stream;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import navgate.api.report.Antenna;
import navgate.api.report.Event;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.UtcTime;
import org.jspecify.annotations.Nullable;

/** Turns lasting changes of the fix and the antenna into events, on the receiver's own clock. */
final class EventDetector {
  /** What an epoch is taken to last when the receiver does not know the time. */
  private static final int USUAL_EPOCH_MILLIS = 1000;

  private final Consumer<Report> events;
  private final Debounced<Boolean> fix = new Debounced<>(this::fixChanged);
  private final Debounced<Antenna> antenna = new Debounced<>(this::antennaChanged);
  private @Nullable Antenna statedAntenna;
  private boolean statedSinceLastEpoch;
  private boolean hadFix;
  private boolean fixLost;
  private boolean faulty;
  private Optional<UtcTime> now = Optional.empty();

  EventDetector(Consumer<Report> events) {
    this.events = events;
  }

  void position(Position position) {
    Optional<UtcTime> time = position.time();
    int elapsed =
        now.isPresent() && time.isPresent()
            ? Math.floorMod(
                time.get().millisOfDay() - now.get().millisOfDay(), UtcTime.MILLIS_PER_DAY)
            : USUAL_EPOCH_MILLIS;
    now = time;
    hadFix |= position.hasFix();
    if (hadFix) {
      fix.observe(position.hasFix(), elapsed, now);
    }
    // u-blox modules state the antenna only when it changes, so epochs measure how long it held.
    if (statedAntenna != null) {
      antenna.observe(statedAntenna, elapsed, now);
    }
    statedSinceLastEpoch = false;
  }

  void antenna(Antenna state) {
    if (statedSinceLastEpoch && statedAntenna != null) {
      // No positions are being sent, so the statements themselves must mark time.
      antenna.observe(statedAntenna, USUAL_EPOCH_MILLIS, now);
    }
    statedAntenna = state;
    statedSinceLastEpoch = true;
  }

  private void fixChanged(boolean has, Optional<UtcTime> since) {
    if (!has || fixLost) {
      fixLost = !has;
      events.accept(new Event(has ? "fixRegained" : "fixLost", since, Map.of()));
    }
  }

  private void antennaChanged(Antenna state, Optional<UtcTime> since) {
    // A supervisor switches a shorted antenna off, which is no recovery.
    boolean recovered = faulty && (state == Antenna.OK || state == Antenna.PASSIVE);
    if (state.isFault() || recovered) {
      faulty = !recovered;
      events.accept(
          new Event(
              recovered ? "antennaRecovered" : "antennaFault",
              since,
              Map.of("antenna", state.toString())));
    }
  }
}
