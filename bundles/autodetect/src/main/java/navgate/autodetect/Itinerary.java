package navgate.autodetect;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import navgate.api.port.LineSettings;

/**
 * The order in which line settings are tried. Guesses jump the queue, but each only once in a pass,
 * and the sweep still visits every rate: it finds the receiver however wrong they are.
 */
final class Itinerary {
  /** From here the pulses of 19200 to 57600 can be measured, and those of the rest one hop away. */
  static final int SCOUTING_RATE = 115200;

  /** The commonest first. */
  private static final List<Integer> RATES =
      List.of(9600, 4800, 115200, 38400, 19200, 57600, 230400, 460800, 2400, 1200);

  private static final List<Integer> RARE_RATES = List.of(14400, 28800, 76800);
  static final List<Integer> ALL_RATES =
      Stream.concat(RATES.stream(), RARE_RATES.stream()).toList();

  /** Those at which the protocols that have a question are found. */
  private static final List<Integer> ASKING_RATES =
      List.of(19200, 9600, 4800, 38400, 57600, 115200, 2400, 1200);

  /** Why a setting is tried, which decides how readily it is given up. */
  enum Purpose {
    SCOUT,
    GUESS,
    SWEEP,
    QUESTION
  }

  record Stop(LineSettings line, Purpose purpose) {}

  private final Brief brief;
  private final boolean fixed;
  private final Deque<Stop> queue = new ArrayDeque<>();
  private final Set<Stop> detours = new HashSet<>();
  private int passes;

  Itinerary(Brief brief, boolean hasSpeed) {
    this.brief = brief;
    fixed = !hasSpeed || brief.baud().isPresent();
    LineSettings first = at(brief.opening().baud());
    // Seven-bit framings are recognised by listening at 8N1, so only parity needs remembering.
    first =
        brief
            .likely()
            .filter(l -> !fixed && brief.framing().isEmpty() && !Line.isSevenBit(l.framing()))
            .orElse(first);
    queue.add(new Stop(first, Purpose.SCOUT));
    detours.addAll(queue);
  }

  /** The number of sweeps begun. */
  int passes() {
    return passes;
  }

  Stop next(boolean heardAnything) {
    if (queue.isEmpty()) {
      beginPass(heardAnything);
    }
    return queue.remove();
  }

  /** Goes to a rate next, unless this pass has been there for the same purpose. */
  boolean detour(int baud, Purpose purpose) {
    Stop stop = new Stop(at(baud), purpose);
    if (fixed || !detours.add(stop)) {
      return false;
    }
    queue.addFirst(stop);
    return true;
  }

  /** Moves down from a rate that hears only zeros to one that is a quarter or a sixth of it. */
  boolean scoutBelow(int baud) {
    return RATES.stream()
        .filter(rate -> 4 * rate <= baud && 6 * rate >= baud)
        .min(Comparator.naturalOrder())
        .map(rate -> detour(rate, Purpose.SCOUT))
        .orElse(false);
  }

  /** Moves up from a rate that hears pulses too short to measure. */
  void scoutAbove(int baud) {
    int higher = baud < SCOUTING_RATE ? SCOUTING_RATE : 2 * baud;
    if (RATES.contains(higher)) {
      detour(higher, Purpose.SCOUT);
    }
  }

  void askNext() {
    Set<Integer> rates = new LinkedHashSet<>();
    if (fixed || brief.likely().isPresent()) {
      rates.add(brief.opening().baud());
    }
    rates.addAll(fixed ? List.of() : ASKING_RATES);
    List<Stop> rest = List.copyOf(queue);
    queue.clear();
    rates.forEach(rate -> queue.add(new Stop(at(rate), Purpose.QUESTION)));
    queue.addAll(rest);
  }

  void stopAsking() {
    queue.removeIf(stop -> stop.purpose() == Purpose.QUESTION);
  }

  private void beginPass(boolean heardAnything) {
    passes++;
    if (passes > 1) {
      detours.clear();
    }
    List<Integer> rates =
        fixed ? List.of(brief.opening().baud()) : heardAnything ? ALL_RATES : RATES;
    rates.forEach(rate -> queue.add(new Stop(at(rate), Purpose.SWEEP)));
    // Most UARTs read 8E1 and 8O1 at 8N1; these stops are for those that drop such characters.
    if (!fixed && passes % 2 == 0 && brief.framing().isEmpty()) {
      for (int rate : rates.subList(0, 2)) {
        queue.add(new Stop(new LineSettings(rate, LineSettings.Framing.EIGHT_EVEN), Purpose.SWEEP));
        queue.add(new Stop(new LineSettings(rate, LineSettings.Framing.EIGHT_ODD), Purpose.SWEEP));
      }
    }
  }

  private LineSettings at(int baud) {
    return new LineSettings(baud, brief.framing().orElse(LineSettings.Framing.EIGHT_NONE));
  }
}
