package navgate.outbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parcels in memory: those awaiting their acknowledgement, and those not yet on disk. */
final class Tray {
  /** About two hours at 1 Hz, for when the disk fails. */
  private static final int MAX_BYTES = 2 << 20;

  private static final class Slot {
    final long since;
    boolean inFlight = true;

    Slot(long since) {
      this.since = since;
    }
  }

  private final Map<Parcel, Slot> slots = new LinkedHashMap<>();
  private int bytes;
  private long drops;

  synchronized void add(Parcel parcel, long now) {
    slots.put(parcel, new Slot(now));
    bytes += parcel.json.length;
    while (bytes > MAX_BYTES) {
      remove(slots.keySet().iterator().next());
      drops++;
    }
  }

  synchronized void remove(Parcel parcel) {
    bytes -= slots.remove(parcel) == null ? 0 : parcel.json.length;
  }

  synchronized void notSent(Parcel parcel) {
    Slot slot = slots.get(parcel);
    if (slot != null) {
      slot.inFlight = false;
    }
  }

  synchronized boolean isEmpty() {
    return slots.isEmpty();
  }

  synchronized boolean isFilling() {
    return bytes > MAX_BYTES / 8;
  }

  synchronized boolean hasAnySince(long time) {
    return !slots.isEmpty() && slots.values().iterator().next().since <= time;
  }

  synchronized List<Parcel> all() {
    return List.copyOf(slots.keySet());
  }

  /** The oldest of those that are not in flight, up to about so many bytes. */
  synchronized List<Parcel> unsent(int maxBytes) {
    List<Parcel> unsent = new ArrayList<>();
    int size = 0;
    for (Map.Entry<Parcel, Slot> entry : slots.entrySet()) {
      if (!entry.getValue().inFlight && size < maxBytes) {
        unsent.add(entry.getKey());
        size += entry.getKey().json.length;
      }
    }
    return unsent;
  }

  synchronized long drops() {
    return drops;
  }
}
