package navgate.protocol.sirf.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.Message;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.codec.binary.Reader;
import navgate.protocol.sirf.internal.status.ErrorMessages;

/**
 * Makes {@code receiverError} events of MID 10. An error is reported at once, and its repeats as
 * one event a minute, whose {@code count} says how many there were.
 */
final class ErrorMapping {
  static final int QUIET_MILLIS = 60_000;

  /** The manuals list 16 error IDs. Those past this limit are counted as one. */
  static final int MAX_DISTINCT = 64;

  private static final int OVERFLOW = -1;
  private static final Reader ERROR_ID = ErrorMessages.ANY.reader("errorId");

  private static final class Repeats {
    private byte[] latest = {};
    private long count;
    private long reportedAt;
  }

  private final Observations observations;
  private final EpochTimer timer = new EpochTimer();
  private final Map<Integer, Repeats> recent = new LinkedHashMap<>();

  ErrorMapping(Observations observations) {
    this.observations = observations;
  }

  /** Takes a frame that the catalogue knows. */
  void error(ByteView frame, ByteView payload) {
    int errorId = ERROR_ID.integer(payload);
    int key = recent.size() < MAX_DISTINCT || recent.containsKey(errorId) ? errorId : OVERFLOW;
    boolean isFirst = !recent.containsKey(key);
    Repeats repeats = recent.computeIfAbsent(key, unused -> new Repeats());
    repeats.latest = frame.copy();
    repeats.count++;
    if (isFirst) {
      report(repeats);
    }
  }

  /** Lets time pass, and reports the repeats whose minute is over. */
  void epoch(int mid, Stamp stamp) {
    timer.advance(mid, stamp);
    if (recent.isEmpty()) {
      return;
    }
    for (Iterator<Repeats> all = recent.values().iterator(); all.hasNext(); ) {
      Repeats repeats = all.next();
      if (timer.elapsed() - repeats.reportedAt >= QUIET_MILLIS) {
        if (repeats.count == 0) {
          all.remove();
        } else {
          report(repeats);
        }
      }
    }
  }

  private void report(Repeats repeats) {
    ByteView frame = ByteView.of(repeats.latest);
    Message message = SirfMessages.CATALOG.describe(frame, observations.dialect()).orElseThrow();
    Map<String, Object> details = new HashMap<>(message.fields());
    if (details.get("errorId") instanceof Number errorId) {
      details.put("error", ErrorMessages.name(errorId.intValue(), observations.dialect()));
    }
    // In the message this is the number of words, which the fields already show.
    details.put("count", repeats.count);
    repeats.count = 0;
    repeats.reportedAt = timer.elapsed();
    observations.event("receiverError", details);
  }
}
