package navgate.protocol.axiom.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Reply;
import navgate.api.message.Message;

/** Fetches a logger's history. A unit can only send all of it, so a gap costs another pass. */
final class HistoryDownload {
  /** A unit goes on logging after it has stated its count. */
  private static final int MAX_GROWTH = 1000;

  private static final int SLOWEST_BAUD = 1200;
  private static final int BITS_PER_BYTE = 10;

  private final Conversation unit;
  private final int expected;
  private final HistoryParts parts = new HistoryParts();

  private HistoryDownload(Conversation unit, int expected) {
    this.unit = unit;
    this.expected = expected;
  }

  static Reply run(Conversation unit) throws CommandException {
    return new HistoryDownload(unit, LogStatistics.poll(unit).records()).download();
  }

  private Reply download() throws CommandException {
    boolean complete = expected == 0;
    for (int attempt = 0; !complete && attempt < Talk.ATTEMPTS; attempt++) {
      OptionalInt closingSequence = pass();
      complete = parts.records() >= expected && parts.isUnbroken(closingSequence);
    }
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("records", parts.records());
    result.put("positions", parts.publish(unit));
    if (complete) {
      return Reply.confirmed(result);
    }
    String error =
        "the log is incomplete after "
            + Talk.ATTEMPTS
            + " attempts: "
            + parts.records()
            + " records came and were published, and the unit counted "
            + expected;
    return new Reply(Reply.Status.TIMEOUT, result, Optional.of(error));
  }

  /** Asks for the log once. Gives the sequence number in SC, unless the unit fell silent first. */
  private OptionalInt pass() throws CommandException {
    unit.send(Talk.request("requestHistory"));
    HistoryParts heard = new HistoryParts();
    int records = 0;
    Optional<Message> message = next();
    while (message.isPresent() && message.get().id().equals("SF")) {
      // An empty message counts too, so that every pass ends.
      records += Math.max(1, heard.add(message.get()));
      if (records > expected + MAX_GROWTH) {
        throw CommandException.rejected(
            "the unit counted " + expected + " records, and sent over " + MAX_GROWTH + " more");
      }
      message = next();
    }
    parts.merge(heard);
    if (message.isEmpty()) {
      return OptionalInt.empty();
    }
    Talk.acknowledge(unit);
    return OptionalInt.of(Talk.number(message.get().fields(), "sequence").intValue());
  }

  /** Waits long enough for the longest frame to cross the line. */
  private Optional<Message> next() throws CommandException {
    long frameMillis =
        1000L * BITS_PER_BYTE * AxiomEnvelope.MAX_PAYLOAD / unit.baud().orElse(SLOWEST_BAUD);
    return unit.await(HistoryDownload::isPartOrEnd, Talk.ANSWER_TIME.plusMillis(frameMillis));
  }

  private static boolean isPartOrEnd(Message message) {
    return message.name().equals("historyComplete")
        || (message.id().equals("SF") && !message.name().equals(Message.UNKNOWN));
  }
}
