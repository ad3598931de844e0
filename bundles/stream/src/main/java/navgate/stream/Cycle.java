package navgate.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Learns which message ends a receiver's cycle: one that, in recent epochs, nothing new has
 * followed. Each time that proves wrong, "recent" grows fourfold, so that a message sent only once
 * a minute is soon waited for too.
 */
final class Cycle {
  private static final int MAX_KINDS = 64;
  private static final int FIRST_MEMORY_EPOCHS = 10;
  private static final int MAX_MEMORY_EPOCHS = 10_000;
  private static final long NEVER = -MAX_MEMORY_EPOCHS - 1;

  /** The epochs, by number, in which things happened to one kind of message. */
  private static final class Kind {
    long firstSeen;
    long lastSeen;
    long followed = NEVER;
    long followedAfterPause = NEVER;
  }

  private final Map<String, Kind> kinds = new HashMap<>();
  private final List<Kind> inEpoch = new ArrayList<>();
  private @Nullable Kind latest;
  private long epoch;
  private int memory = FIRST_MEMORY_EPOCHS;
  private long lastMistake = NEVER;

  void nextEpoch() {
    epoch++;
    inEpoch.clear();
    latest = null;
  }

  boolean hasSeenInThisEpoch(String message) {
    Kind kind = kinds.get(message);
    return kind != null && kind.lastSeen == epoch;
  }

  void arrived(String message) {
    latest = kinds.get(message);
    if (latest == null && kinds.size() < MAX_KINDS) {
      latest = new Kind();
      latest.firstSeen = epoch;
      kinds.put(message, latest);
    }
    if (latest != null && !inEpoch.contains(latest)) {
      latest.lastSeen = epoch;
      inEpoch.add(latest);
    }
  }

  /** Something new has followed all that the epoch held so far. */
  void continued(boolean afterPause, boolean tooLate) {
    for (int i = 0; i < inEpoch.size(); i++) {
      inEpoch.get(i).followed = epoch;
    }
    if (afterPause && latest != null) {
      latest.followedAfterPause = epoch;
    }
    if (tooLate && lastMistake != epoch) {
      lastMistake = epoch;
      memory = Math.min(4 * memory, MAX_MEMORY_EPOCHS);
    }
  }

  /** Whether the latest message is one that ends cycles. */
  boolean hasEnded() {
    return latest != null && latest.firstSeen < epoch && epoch - latest.followed > memory;
  }

  /** Whether the receiver is known to pause after the latest message and then go on. */
  boolean pausesHere() {
    return latest != null && epoch - latest.followedAfterPause <= memory;
  }
}
