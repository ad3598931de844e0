package navgate.api.settings;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Register one as an OSGi service to have a PID's values checked before they are applied. A PID
 * that has none cannot be changed remotely.
 */
@ConsumerType
public interface SettingRules {
  /** The key under which the name of a factory configuration is checked. */
  String NAME = "name";

  /** The PID, or factory PID, that the rules are for. */
  String pid();

  /** What is wrong with a value, to follow the key in a sentence: "must be a date". */
  Optional<String> objection(String key, String value);

  /** What is wrong with values that are each valid, taken together. The map holds every key. */
  default Optional<String> conflict(Map<String, String> values) {
    return Optional.empty();
  }

  /** The keys that only the gateway's own files and flags may set. */
  default Set<String> localOnly() {
    return Set.of();
  }

  /**
   * Why the local settings do not allow these remote ones, which are otherwise valid. It is asked
   * again and again while they are stored, so it must be quick.
   */
  default Optional<String> remoteObjection(RemoteSettings settings) {
    return Optional.empty();
  }

  /**
   * Tries a remote change out before it is stored, and says why it failed. It may take ten seconds.
   * Both maps hold every key, defaults included; the reason must quote no secret.
   */
  default Optional<String> trial(Map<String, String> before, Map<String, String> after) {
    return Optional.empty();
  }
}
