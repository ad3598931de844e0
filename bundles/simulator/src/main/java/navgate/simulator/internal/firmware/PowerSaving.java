package navgate.simulator.internal.firmware;

import java.time.Instant;

/** TricklePower and push-to-fix: when the receiver sleeps, and so is deaf and mute. */
final class PowerSaving {
  private static final int FULL_DUTY = 100;

  boolean pushToFix;
  int pushToFixSeconds = 1800;
  int onTimeMillis = 200;
  private double dutyCycle = FULL_DUTY;
  private boolean asleep;
  private Instant wokeAt = Instant.EPOCH;

  /** MID 151 and {@code $PSRF107} have the same fields. */
  void set(Request request, Instant now) {
    pushToFix = request.isSet("pushToFix");
    dutyCycle = request.number("dutyCycle");
    onTimeMillis = Math.max(200, request.integer("onTime"));
    wokeAt = now;
  }

  boolean isCycling() {
    return pushToFix || dutyCycle < FULL_DUTY;
  }

  boolean isAsleep() {
    return asleep;
  }

  long intervalSeconds() {
    return pushToFix ? pushToFixSeconds : Math.max(1, Math.round(onTimeMillis / dutyCycle / 10));
  }

  /** Wakes up if it is time, and says whether it did. */
  boolean wakesAt(Instant epoch) {
    if (!asleep || epoch.isBefore(wokeAt.plusSeconds(intervalSeconds()))) {
      return false;
    }
    asleep = false;
    wokeAt = epoch;
    return true;
  }

  /** Falls asleep if it is time, and says whether it did. */
  boolean dozesAt(Instant now) {
    if (asleep || !isCycling() || now.isBefore(wokeAt.plusMillis(onTimeMillis))) {
      return false;
    }
    asleep = true;
    return true;
  }
}
