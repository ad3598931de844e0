package navgate.stream;

import java.util.Objects;
import java.util.function.Consumer;
import navgate.api.protocol.FixPart;
import navgate.api.report.Position;

/** Makes one position of the messages that share a time. */
final class EpochAssembler {
  /** SiRF states one epoch to 1 ms in one message and to 10 ms in another; 25 Hz is 40 ms apart. */
  private static final int SAME_EPOCH_MILLIS = 15;

  private final Timekeeper timekeeper;
  private final Consumer<Position> positions;
  private final StatedTime incoming = new StatedTime();
  private final Epoch epoch = new Epoch();
  private boolean published;

  EpochAssembler(Timekeeper timekeeper, Consumer<Position> positions) {
    this.timekeeper = timekeeper;
    this.positions = positions;
  }

  void add(String protocol, FixPart part) {
    timekeeper.learn(part.stamp(), part.validity() == FixPart.Validity.VALID);
    if (startsNextEpoch(part)) {
      publish();
      epoch.clear();
      published = false;
    }
    epoch.add(protocol, part);
  }

  /** The time of the epoch in progress. */
  StatedTime time() {
    return epoch.time;
  }

  void caughtUp() {}

  void quiet() {
    publish();
  }

  void finish() {
    publish();
  }

  private boolean startsNextEpoch(FixPart part) {
    if (part.stamp().isStated() && epoch.time.isKnown()) {
      return !sameTime(incoming.clear().add(part.stamp(), true), epoch.time);
    }
    return part.validity() != FixPart.Validity.UNSTATED && epoch.includes(part);
  }

  private boolean sameTime(StatedTime a, StatedTime b) {
    int apart =
        a.hasGpsTime() && b.hasGpsTime()
            ? a.millisOfWeek - b.millisOfWeek
            : utcMillis(a) - utcMillis(b);
    return Math.abs(apart) <= SAME_EPOCH_MILLIS;
  }

  private int utcMillis(StatedTime time) {
    return time.hasGpsTime()
        ? Objects.requireNonNull(timekeeper.settle(time)).time().millisOfDay()
        : time.millisOfDay;
  }

  private void publish() {
    if (!published) {
      Timekeeper.Settled time = timekeeper.advanceTo(epoch.time);
      published = epoch.hasVerdict();
      if (published) {
        positions.accept(epoch.toPosition(time));
      }
    }
  }
}
