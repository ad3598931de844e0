package navgate.mqtt.internal.publish;

import java.time.Duration;
import java.util.OptionalDouble;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.UtcTime;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.Geodetic;
import org.jspecify.annotations.Nullable;

/** Chooses which of one receiver's positions are worth their bytes. With no rule set, all are. */
final class Thinning {
  /** Below this many metres a second a fix only wanders, and its track means nothing. */
  private static final double MOVING_SPEED = 1;

  /** Longer than a wait at traffic lights. */
  private static final long PARKED_AFTER_MILLIS = 120_000;

  /** How far a vehicle of unknown speed must get from where it stood to count as moving. */
  private static final double MOVED_METRES = 30;

  /** Epochs arrive a little early or late. */
  private static final long JITTER_MILLIS = 20;

  /** Zero switches a rule off. */
  record Rules(double seconds, double metres, double degrees, double parkedSeconds) {}

  private final Rules rules;
  private @Nullable Position reported;
  private long reportedAt;
  private @Nullable Position lastMove;
  private long movedAt;
  private boolean parked;

  Thinning(Rules rules) {
    this.rules = rules;
  }

  boolean wants(Position position, long now) {
    boolean anyRule = rules.seconds() > 0 || rules.metres() > 0 || rules.degrees() > 0;
    if (!anyRule && rules.parkedSeconds() == 0) {
      return true;
    }
    boolean wasParked = parked;
    noteMovement(position, now);
    Position last = reported;
    boolean wanted;
    if (last == null || last.hasFix() != position.hasFix() || parked != wasParked) {
      wanted = true;
    } else if (parked) {
      wanted = hasPassed(rules.parkedSeconds(), last, position, now);
    } else {
      wanted =
          !anyRule
              || hasPassed(rules.seconds(), last, position, now)
              || hasMoved(last, position)
              || hasTurned(last, position);
    }
    if (wanted) {
      reported = position;
      reportedAt = now;
    }
    return wanted;
  }

  private void noteMovement(Position position, long now) {
    Position last = lastMove;
    boolean moved =
        position.hasFix()
            && last != null
            && (!last.hasFix() || metres(last, position) > MOVED_METRES);
    if (last == null || moved || isMoving(position)) {
      lastMove = position;
      movedAt = now;
    }
    parked = rules.parkedSeconds() > 0 && now - movedAt >= PARKED_AFTER_MILLIS;
  }

  /** By the receiver's clock where it runs, since positions can reach us in heaps. */
  private boolean hasPassed(double seconds, Position last, Position position, long now) {
    long stated =
        last.time()
            .flatMap(UtcTime::instant)
            .flatMap(
                from ->
                    position
                        .time()
                        .flatMap(UtcTime::instant)
                        .map(to -> Duration.between(from, to).toMillis()))
            .orElse(0L);
    return seconds > 0
        && (stated > 0 ? stated : now - reportedAt) + JITTER_MILLIS >= 1000 * seconds;
  }

  private boolean hasMoved(Position last, Position position) {
    return rules.metres() > 0 && position.hasFix() && metres(last, position) >= rules.metres();
  }

  private boolean hasTurned(Position last, Position position) {
    OptionalDouble from = last.get(Measure.TRACK);
    OptionalDouble to = position.get(Measure.TRACK);
    return rules.degrees() > 0
        && isMoving(position)
        && to.isPresent()
        && (from.isEmpty()
            || Math.abs(Math.IEEEremainder(to.getAsDouble() - from.getAsDouble(), 360))
                >= rules.degrees());
  }

  private static boolean isMoving(Position position) {
    return position.get(Measure.SPEED).orElse(0) >= MOVING_SPEED;
  }

  private static double metres(Position a, Position b) {
    Ecef from = onEllipsoid(a);
    Ecef to = onEllipsoid(b);
    return Math.hypot(Math.hypot(to.x() - from.x(), to.y() - from.y()), to.z() - from.z());
  }

  private static Ecef onEllipsoid(Position position) {
    return Ellipsoid.WGS84.toEcef(
        new Geodetic(
            position.get(Measure.LAT).orElseThrow(), position.get(Measure.LON).orElseThrow(), 0));
  }
}
