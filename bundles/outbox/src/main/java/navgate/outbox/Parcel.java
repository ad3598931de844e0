package navgate.outbox;

import java.time.Instant;

/** One JSON value that must arrive. Parcels are equal only to themselves. */
public final class Parcel {
  final String topic;
  final boolean bundled;
  final byte[] json;
  final long time;

  /**
   * Makes a parcel.
   *
   * @param topic where it goes if it is late
   * @param bundled whether late ones travel together, as an array
   * @param json on one line
   */
  public Parcel(String topic, boolean bundled, byte[] json, Instant time) {
    this.topic = topic;
    this.bundled = bundled;
    this.json = json;
    this.time = time.toEpochMilli();
  }
}
