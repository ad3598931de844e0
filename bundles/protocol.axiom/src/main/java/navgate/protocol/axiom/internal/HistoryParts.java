package navgate.protocol.axiom.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import navgate.api.bytes.ByteView;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;

/**
 * The SF messages of a download, by sequence number. They are kept as frames: a full log of 65,535
 * decoded messages would not fit a small gateway's heap.
 */
final class HistoryParts {
  private static final int RECORDS_PER_BATCH = 500;

  private final NavigableMap<Integer, byte[]> frames = new TreeMap<>();

  /** Says how many records the message has. */
  int add(Message part) throws CommandException {
    try {
      byte[] frame = AxiomMessages.CATALOG.encode(part, Optional.empty());
      frames.put(AxiomEnvelope.sequence(ByteView.of(frame)), frame);
      return records(frame);
    } catch (InvalidMessageException e) {
      throw CommandException.rejected(
          "the unit sent a record that cannot be read: " + e.getMessage());
    }
  }

  /**
   * Adds the parts of a later pass. If the log has dropped old records since, the numbers have
   * moved, so the earlier parts stay only if the passes share some and agree on them all.
   */
  void merge(HistoryParts later) {
    List<Integer> shared = later.frames.keySet().stream().filter(frames::containsKey).toList();
    boolean sameLog =
        !shared.isEmpty()
            && shared.stream().allMatch(n -> Arrays.equals(frames.get(n), later.frames.get(n)));
    if (!sameLog && !later.frames.isEmpty()) {
      frames.clear();
    }
    frames.putAll(later.frames);
  }

  int records() {
    return frames.values().stream().mapToInt(HistoryParts::records).sum();
  }

  /**
   * Whether no number is skipped, up to SC's if that came. The manual leaves open whether they
   * start at 0 or 1, whether they count messages or records, and whether SC has the last or the
   * next.
   */
  boolean isUnbroken(OptionalInt closingSequence) {
    int previous = 0;
    int previousRecords = 1;
    for (Map.Entry<Integer, byte[]> part : frames.entrySet()) {
      int records = records(part.getValue());
      int step = part.getKey() - previous;
      if (step > 1 && step != records && step != previousRecords) {
        return false;
      }
      previous = part.getKey();
      previousRecords = records;
    }
    return closingSequence.orElse(previous) <= previous + previousRecords;
  }

  /** Publishes in the log's order, and says how many positions that made. */
  int publish(Conversation unit) throws CommandException {
    int positions = 0;
    int records = 0;
    List<Message> batch = new ArrayList<>();
    for (byte[] frame : frames.values()) {
      batch.add(AxiomMessages.CATALOG.describe(ByteView.of(frame), Optional.empty()).orElseThrow());
      records += records(frame);
      if (records >= RECORDS_PER_BATCH) {
        positions += unit.publishHistory(batch);
        batch = new ArrayList<>();
        records = 0;
      }
    }
    return batch.isEmpty() ? positions : positions + unit.publishHistory(batch);
  }

  private static int records(byte[] frame) {
    return AxiomEnvelope.payloadLength(ByteView.of(frame)) / HistoryMessages.RECORD_LENGTH;
  }
}
