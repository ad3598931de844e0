package navgate.protocol.sirf.internal.raw;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.message.Message;

/**
 * The steps of the GPS-MS1 manual's method (section 1.3.3) that span several MID 5 frames: a common
 * receiver time for the channels of an epoch, and the running sum of each carrier's phase.
 */
public final class RawTrackerSeries {
  private static final double SPEED_OF_LIGHT = 299_792_458;
  private static final double SECONDS_PER_WEEK = 604_800;

  /** The receiver's time starts this long after the first transmit time. Any value would do. */
  private static final double FIRST_DELAY_SECONDS = 0.070;

  /** The channels of one epoch are sampled within this time of the first. */
  private static final long EPOCH_SPREAD_MILLIS = 500;

  private static final int MAX_PRN = 255;

  private record Carrier(long timeTag, double cycles) {}

  private final Map<Long, Carrier> carriers = new HashMap<>();
  private double timeAtTagZero = Double.NaN;
  private long epochTag;

  /** Adds {@code receiverTime}, {@code pseudorange} and {@code carrierPhase} to a MID 5. */
  public Message extend(Message message) {
    if (!message.id().equals("5") || message.derived().isEmpty()) {
      return message;
    }
    Decoded fields = new Decoded(message.fields());
    Map<String, Object> derived = new LinkedHashMap<>(message.derived());
    long tag = fields.integer("timeTag");
    if (tag < epochTag - EPOCH_SPREAD_MILLIS) {
      timeAtTagZero = Double.NaN; // The receiver has restarted.
    }
    if (Math.abs(tag - epochTag) >= EPOCH_SPREAD_MILLIS || Double.isNaN(timeAtTagZero)) {
      epochTag = tag;
    }
    if (derived.containsKey("transmitTime")) {
      addPseudorange(fields, tag, derived);
    }
    addCarrierPhase(fields, tag, derived);
    return new Message(
        message.protocol(),
        message.id(),
        message.name(),
        message.fields(),
        derived,
        message.wire());
  }

  private void addPseudorange(Decoded fields, long tag, Map<String, Object> derived) {
    Decoded single = new Decoded(derived);
    double transmitTime = single.number("transmitTime");
    if (Double.isNaN(timeAtTagZero)) {
      timeAtTagZero = transmitTime + FIRST_DELAY_SECONDS - tag / 1e3;
    }
    double delay = Math.IEEEremainder(timeAtTagZero + tag / 1e3 - transmitTime, SECONDS_PER_WEEK);
    // A sample stands for the middle of its correlation interval.
    double ahead = (epochTag - tag + fields.number("correlationInterval") / 2) / 1e3;
    derived.put("receiverTime", (timeAtTagZero + epochTag / 1e3) % SECONDS_PER_WEEK);
    derived.put("pseudorange", delay * SPEED_OF_LIGHT + single.number("pseudorangeRate") * ahead);
  }

  private void addCarrierPhase(Decoded fields, long tag, Map<String, Object> derived) {
    long prn = fields.integer("prn");
    Carrier before = carriers.remove(prn);
    if (new Decoded(derived).isSet("carrierContinuous") && prn <= MAX_PRN) {
      boolean follows =
          before != null && tag - before.timeTag() == fields.integer("integrationInterval");
      double cycles =
          fields.number("deltaCarrier") + (before != null && follows ? before.cycles() : 0);
      carriers.put(prn, new Carrier(tag, cycles));
      derived.put("carrierPhase", cycles);
      derived.put("carrierRestarted", !follows);
    }
  }
}
