package navgate.api.report;

import org.osgi.annotation.versioning.ProviderType;

/** Something known about a receiver. Consumers pass over the kinds that they do not know. */
@ProviderType
public interface Report {
  /** The {@code type} of the report's JSON form, which is also its MQTT topic. */
  String type();
}
