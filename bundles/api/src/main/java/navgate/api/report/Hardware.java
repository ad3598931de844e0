package navgate.api.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A receiver's health: a few typed facts, to which a plugin may add keys of its own. */
public final class Hardware implements Report {
  /**
   * The name and type of a fact. Values are text, numbers, booleans or enumerations, or immutable
   * lists and maps of those.
   */
  @SuppressWarnings("UnusedTypeParameter") // It types the values of with() and get().
  public record Key<T>(String name) {}

  public static final Key<Antenna> ANTENNA = new Key<>("antenna");

  /** Automatic gain control, 0 to 63. */
  public static final Key<Integer> AGC = new Key<>("agc");

  /** The antenna that the receiver is set up for: {@code active} or {@code passive}. */
  public static final Key<String> ANTENNA_TYPE = new Key<>("antennaType");

  public static final Key<String> FIRMWARE = new Key<>("firmware");

  /** The oscillator's frequency error, in parts per million. */
  public static final Key<Double> CLOCK_DRIFT = new Key<>("clockDrift");

  /** The receiver's processor load, in percent. */
  public static final Key<Double> CPU_LOAD = new Key<>("cpuLoad");

  /** Each part that the last self-test covered, and whether it passed. */
  public static final Key<Map<String, Boolean>> SELF_TEST = new Key<>("selfTest");

  /** Whether the receiver's EEPROM is present and free of failures. */
  public static final Key<Boolean> EEPROM_OK = new Key<>("eepromOk");

  /** The source of differential corrections and what the receiver says about them. */
  public static final Key<Map<String, Object>> DGPS = new Key<>("dgps");

  public static final Hardware UNKNOWN = new Hardware(Map.of());

  private final Map<String, Object> facts;

  private Hardware(Map<String, Object> facts) {
    this.facts = Collections.unmodifiableMap(facts);
  }

  public static <T> Hardware of(Key<T> key, T value) {
    return UNKNOWN.with(key, value);
  }

  public <T> Hardware with(Key<T> key, T value) {
    return updatedBy(new Hardware(Map.of(key.name(), value)));
  }

  /** These facts, with those of {@code newer} added or replacing them. */
  public Hardware updatedBy(Hardware newer) {
    if (facts.isEmpty()) {
      return newer;
    }
    if (facts.entrySet().containsAll(newer.facts.entrySet())) {
      return this;
    }
    Map<String, Object> merged = new LinkedHashMap<>(facts);
    merged.putAll(newer.facts);
    return new Hardware(merged);
  }

  @SuppressWarnings("unchecked") // Only with(Key<T>, T) stores values.
  public <T> Optional<T> get(Key<T> key) {
    return Optional.ofNullable((T) facts.get(key.name()));
  }

  /** Every fact by name, in the order first learned. */
  public Map<String, Object> facts() {
    return facts;
  }

  @Override
  public String type() {
    return "hardware";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hardware that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }

  @Override
  public String toString() {
    return facts.toString();
  }
}
