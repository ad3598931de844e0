package navgate.stream;

import java.util.Objects;
import java.util.function.Consumer;
import navgate.api.protocol.FixPart;
import navgate.api.report.Position;

/**
 * Makes one position of the messages that share a time, as early as is safe: when the message that
 * ends the cycle is the last one waiting, when the line goes quiet, or else when the time changes.
 */
final class EpochAssembler {
  /** SiRF states one epoch to 1 ms in one message and to 10 ms in another; 25 Hz is 40 ms apart. */
  private static final int SAME_EPOCH_MILLIS = 15;

  private final Timekeeper timekeeper;
  private final Consumer<Position> positions;
  private final StatedTime incoming = new StatedTime();
  private final Cycle cycle = new Cycle();
  private Epoch epoch = new Epoch();

  /** Messages without a time that opened a burst, and so probably belong to the epoch to come. */
  private Epoch early = new Epoch();

  private boolean published;
  private boolean paused;
  private String receiverDatum = FixPart.WGS84;

  EpochAssembler(Timekeeper timekeeper, Consumer<Position> positions) {
    this.timekeeper = timekeeper;
    this.positions = positions;
  }

  void add(String protocol, FixPart part) {
    timekeeper.learn(part.stamp(), part.validity() == FixPart.Validity.VALID);
    if (published
        && paused
        && !part.stamp().isStated()
        && part.validity() == FixPart.Validity.UNSTATED) {
      early.add(protocol, part);
      return;
    }
    if (startsNextEpoch(part)) {
      beginNextEpoch();
    } else {
      discardEarly();
    }
    // Without a fix most messages are empty, but they will be worth waiting for when it comes.
    if (epoch.add(protocol, part) || !epoch.isValid()) {
      cycle.continued(paused, published);
    }
    cycle.arrived(part.message());
    paused = false;
  }

  /** The time of the epoch in progress. */
  StatedTime time() {
    return epoch.time;
  }

  void assumeDatum(String name) {
    receiverDatum = name;
  }

  void caughtUp() {
    if (cycle.hasEnded()) {
      publish();
    }
  }

  void quiet() {
    discardEarly();
    if (!cycle.pausesHere()) {
      publish();
    }
    paused = true;
  }

  void finish() {
    publish();
  }

  private void beginNextEpoch() {
    publish();
    Epoch finished = epoch;
    epoch = early;
    early = finished;
    early.clear();
    published = false;
    cycle.nextEpoch();
  }

  /** What was held for the next epoch has turned out to be a late part of the published one. */
  private void discardEarly() {
    if (!early.isEmpty()) {
      early.clear();
      cycle.continued(true, true);
    }
  }

  private boolean startsNextEpoch(FixPart part) {
    boolean repeatsAVerdict =
        part.validity() != FixPart.Validity.UNSTATED && cycle.hasSeenInThisEpoch(part.message());
    if (!part.stamp().isStated() || !epoch.time.isKnown()) {
      return repeatsAVerdict;
    }
    // Some receivers stop their clock when they lose the fix.
    boolean frozen =
        repeatsAVerdict && paused && epoch.isValid() && part.validity() == FixPart.Validity.INVALID;
    return frozen || !sameTime(incoming.clear().add(part.stamp(), true), epoch.time);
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

  /** An epoch that is already out may since have stated the date, which the next one needs. */
  private void publish() {
    Timekeeper.Settled time = timekeeper.advanceTo(epoch.time, epoch.isValid());
    if (!published && epoch.hasVerdict()) {
      published = true;
      positions.accept(epoch.toPosition(time, receiverDatum));
    }
  }
}
