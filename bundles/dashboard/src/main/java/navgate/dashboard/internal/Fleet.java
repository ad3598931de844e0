package navgate.dashboard.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import navgate.api.settings.Names;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import org.slf4j.LoggerFactory;

/**
 * The latest message on each topic of every gateway, numbered so that a page can ask what is new.
 */
final class Fleet {
  private static final int MAX_PAYLOAD_BYTES = 64 * 1024;

  /** About 2000 gateways' worth. Past it, the topics that have been still the longest go. */
  private static final int MAX_BYTES = 12 << 20;

  private static final int ENTRY_OVERHEAD_BYTES = 300;
  private static final int LOG_LENGTH = 30;

  private static final Set<String> OF_ALL = Set.of("status", "state", "position", "hardware");
  private static final Set<String> LOGS = Set.of("event", "reply");

  /** Topic filters below the prefix. */
  static final List<String> FILTERS =
      List.of(
          "+/status",
          "+/plugins",
          "+/event",
          "+/reply",
          "+/+/state",
          "+/+/position",
          "+/+/hardware",
          "+/+/sky",
          "+/+/event",
          "+/+/reply");

  /** {@code json} is known to be one JSON object. */
  record Update(
      long number,
      String gateway,
      String receiver,
      String topic,
      long nanos,
      boolean retained,
      String json) {
    int size() {
      return json.length() + ENTRY_OVERHEAD_BYTES;
    }
  }

  record Changes(String cursor, boolean reset, List<Update> updates) {}

  private final String instance = Long.toHexString(ThreadLocalRandom.current().nextLong());

  /** Oldest first. */
  private final Map<String, Update> latest = new LinkedHashMap<>();

  private final Map<String, Deque<String>> logKeys = new HashMap<>();
  private long number;
  private long lastRemoval;
  private long bytes;

  /** {@code topic} is below the prefix. Anything that is not a JSON object is passed over. */
  void accept(String topic, byte[] payload, boolean retained) {
    String[] levels = topic.split("/", -1);
    if (levels.length < 2
        || Stream.of(levels).anyMatch(level -> Names.objection(level).isPresent())) {
      return;
    }
    if (payload.length == 0) {
      clear(topic);
    } else if (payload.length <= MAX_PAYLOAD_BYTES) {
      try {
        put(topic, levels, Json.text(Json.parseObject(payload)), retained);
      } catch (InvalidJsonException e) {
        LoggerFactory.getLogger("dashboard").debug("passing over a message that is not JSON", e);
      }
    }
  }

  /** Without a cursor of this instance, or after something was cleared, that is everything. */
  synchronized Changes since(String cursor, String chosenGateway) {
    long seen =
        cursor.matches(instance + "-\\d{1,18}")
            ? Long.parseLong(cursor.substring(instance.length() + 1))
            : -1;
    boolean reset = seen < lastRemoval;
    List<Update> updates =
        latest.values().stream()
            .filter(update -> reset || update.number() > seen)
            .filter(
                update -> OF_ALL.contains(update.topic()) || update.gateway().equals(chosenGateway))
            .toList();
    return new Changes(instance + "-" + number, reset, updates);
  }

  synchronized Optional<String> status(String gateway) {
    return Optional.ofNullable(latest.get(gateway + "/status")).map(Update::json);
  }

  private synchronized void put(String topic, String[] levels, String json, boolean retained) {
    number++;
    String kind = levels[levels.length - 1];
    String key = LOGS.contains(kind) ? topic + "#" + number : topic;
    remove(key);
    Update update =
        new Update(
            number,
            levels[0],
            levels.length > 2 ? levels[1] : "",
            kind,
            System.nanoTime(),
            retained,
            json);
    latest.put(key, update);
    bytes += update.size();
    if (LOGS.contains(kind)) {
      Deque<String> log = logKeys.computeIfAbsent(levels[0], gateway -> new ArrayDeque<>());
      log.add(key);
      if (log.size() > LOG_LENGTH) {
        remove(log.element());
      }
    }
    while (bytes > MAX_BYTES) {
      remove(latest.keySet().iterator().next());
    }
  }

  private synchronized void clear(String topic) {
    if (latest.containsKey(topic)) {
      remove(topic);
      lastRemoval = ++number;
    }
  }

  private void remove(String key) {
    Update gone = latest.remove(key);
    if (gone != null) {
      bytes -= gone.size();
      logKeys.computeIfPresent(
          gone.gateway(), (gateway, log) -> log.remove(key) && log.isEmpty() ? null : log);
    }
  }
}
