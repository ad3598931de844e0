package navgate.autodetect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navgate.api.port.LineSettings;
import navgate.api.protocol.Protocol;
import navgate.autodetect.Itinerary.Purpose;

/** Finds the setting at which a port speaks an installed protocol. It listens before it writes. */
public final class Hunt {
  /** Longer than the pause of a 1 Hz receiver. */
  private static final long BRIEF_MILLIS = 1300;

  /** Longer than the pause of a 0.1 Hz receiver. */
  private static final long PATIENT_MILLIS = 11_000;

  private static final long ASK_AGAIN_MILLIS = 60_000;

  /** Time for the rest of a frame that was cut, and for another. */
  private static final long BITS_TO_HEAR = 3000;

  /** Told how the hunt goes. */
  public interface Observer {
    /** A setting was given up. {@code bytes} were heard there, with or without a valid frame. */
    void tried(LineSettings line, boolean asked, long bytes, boolean frames);

    void failed(String protocol, Throwable cause);
  }

  private final Line line;
  private final List<Protocol> protocols;
  private final Brief.Manners manners;
  private final Observer observer;
  private final Itinerary itinerary;
  private final Greeter greeter;
  private final byte[] buffer = new byte[1024];
  private Itinerary.Stop stop;
  private Audition audition;
  private long arrivedAt;
  private boolean greeted;
  private boolean heardAnything;
  private long askAt;

  public Hunt(Line line, List<Protocol> protocols, Brief brief, Observer observer, long now)
      throws IOException {
    this.line = line;
    this.protocols = protocols;
    this.observer = observer;
    manners = line.isWritable() ? brief.manners() : Brief.Manners.LISTEN;
    itinerary = new Itinerary(brief, line.hasSpeed());
    greeter = new Greeter(fromEach(Protocol::greetings));
    askAt = now + PATIENT_MILLIS;
    stop = itinerary.next(false);
    audition = arrive(now);
  }

  /** Reads once, which takes a tenth of a second at most. */
  public Optional<Lock> step(long now) throws IOException {
    int count = line.read(buffer);
    if (count > 0) {
      heardAnything = true;
      askAt = Math.max(askAt, now + PATIENT_MILLIS);
      itinerary.stopAsking();
      greet(count, now);
    }
    audition.hear(buffer, count, now);
    Optional<Lock> lock = audition.lock(stop.purpose() == Purpose.QUESTION);
    if (lock.isPresent()) {
      line.tune(lock.get().line());
    } else if (isTimeToMoveOn(now)) {
      giveUp();
      stop = itinerary.next(heardAnything);
      audition = arrive(now);
    }
    return lock;
  }

  /** Tells the observer about the setting in force, as when the hunt moves on from it. */
  public void giveUp() {
    observer.tried(
        stop.line(), stop.purpose() == Purpose.QUESTION, audition.bytes(), audition.hasFrames());
  }

  private void greet(int count, long now) throws IOException {
    Optional<byte[]> answer = greeter.answer(buffer, count, now);
    if (answer.isPresent() && manners != Brief.Manners.LISTEN) {
      greeted = line.write(answer.get());
    }
  }

  private Audition arrive(long now) throws IOException {
    line.tune(stop.line());
    arrivedAt = now;
    greeted = false;
    if (stop.purpose() == Purpose.QUESTION) {
      for (byte[] question : fromEach(protocol -> protocol.question().stream().toList())) {
        line.write(question);
      }
    }
    return new Audition(stop.line(), protocols, observer::failed, now);
  }

  /** Also tells the itinerary what this stop has taught. */
  private boolean isTimeToMoveOn(long now) {
    if (manners == Brief.Manners.ASK && now >= askAt) {
      askAt = now + ASK_AGAIN_MILLIS;
      itinerary.askNext();
      return true;
    }
    if (audition.hasFrames() || greeted) {
      return now - arrivedAt > PATIENT_MILLIS;
    }
    int baud = stop.line().baud();
    boolean heardEnough =
        audition.heardWholeBurst()
            || audition.talkingMillis(now) > BRIEF_MILLIS + 1000 * BITS_TO_HEAR / baud;
    if (heardEnough) {
      if (!followPulses(true)) {
        itinerary.scoutAbove(baud);
      }
      return true;
    }
    // The sweep trusts no guess, and binary frames are often mostly zeros at the right rate.
    boolean hasty = stop.purpose() == Purpose.SCOUT || stop.purpose() == Purpose.GUESS;
    return (hasty && followPulses(stop.purpose() == Purpose.SCOUT))
        || audition.silentMillis(now) > patience();
  }

  private boolean followPulses(boolean trustZeros) {
    int baud = stop.line().baud();
    Optional<Integer> rate = audition.pulses.senderRate(baud, Itinerary.ALL_RATES);
    if (rate.isPresent()) {
      return itinerary.detour(rate.get(), Purpose.GUESS);
    }
    return trustZeros && audition.heardOnlyZeros() && itinerary.scoutBelow(baud);
  }

  /** Some UARTs drop what they cannot frame, so the first sweep does not linger over silence. */
  private long patience() {
    boolean worthWaiting = stop.purpose() != Purpose.SWEEP || itinerary.passes() > 1;
    return heardAnything && worthWaiting && stop.purpose() != Purpose.QUESTION
        ? PATIENT_MILLIS
        : BRIEF_MILLIS;
  }

  private <T> List<T> fromEach(Function<Protocol, List<T>> ask) {
    List<T> all = new ArrayList<>();
    for (Protocol protocol : protocols) {
      try {
        all.addAll(ask.apply(protocol));
      } catch (RuntimeException | LinkageError e) {
        observer.failed(protocol.protocol(), e);
      }
    }
    return all;
  }
}
