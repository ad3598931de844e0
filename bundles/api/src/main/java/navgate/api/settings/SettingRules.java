package navgate.api.settings;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Register one as an OSGi service to have a PID's values checked before they are applied. */
@ConsumerType
public interface SettingRules {
  /** The key under which the name of a factory configuration is checked. */
  String NAME = "name";

  /** The PID, or factory PID, that the rules are for. */
  String pid();

  /** What is wrong with a value, to follow the key in a sentence: "must be a date". */
  Optional<String> objection(String key, String value);
}
