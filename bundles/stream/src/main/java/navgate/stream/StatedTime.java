package navgate.stream;

import navgate.api.protocol.Stamp;

/** What the messages of one epoch have said about its time, before the era is settled. */
final class StatedTime {
  int millisOfDay;
  int epochDay;
  boolean centuryStated;
  int week;
  int millisOfWeek;

  StatedTime() {
    clear();
  }

  StatedTime clear() {
    millisOfDay = epochDay = week = millisOfWeek = Stamp.UNSTATED;
    centuryStated = false;
    return this;
  }

  boolean hasGpsTime() {
    return week != Stamp.UNSTATED;
  }

  boolean isKnown() {
    return hasGpsTime() || millisOfDay != Stamp.UNSTATED;
  }

  void replaceDate(Stamp stamp) {
    epochDay = stamp.epochDay();
    centuryStated = stamp.centuryStated();
  }

  /** Adds what a stamp states, replacing what is known only if the stamp {@code outranks} it. */
  StatedTime add(Stamp stamp, boolean outranks) {
    if (stamp.millisOfDay() != Stamp.UNSTATED) {
      if (outranks || millisOfDay == Stamp.UNSTATED) {
        millisOfDay = stamp.millisOfDay();
      }
      if (stamp.epochDay() != Stamp.UNSTATED && epochDay == Stamp.UNSTATED) {
        replaceDate(stamp);
      }
    }
    if (stamp.week() != Stamp.UNSTATED) {
      if (outranks || !hasGpsTime()) {
        millisOfWeek = stamp.millisOfWeek();
      }
      week = Math.max(week, stamp.week());
    }
    return this;
  }
}
