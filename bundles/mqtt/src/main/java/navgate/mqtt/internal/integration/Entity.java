package navgate.mqtt.internal.integration;

import java.util.LinkedHashMap;
import java.util.Map;

/** What Home Assistant shows of a receiver. A template that gives None makes a state unknown. */
enum Entity {
  /** Without both coordinates the last location stays; nulls would clear it. */
  TRACKER(
      "tracker",
      "position",
      "position",
      "{{ ({'latitude': value_json.lat, 'longitude': value_json.lon,"
          + " 'gps_accuracy': value_json.eph | default(0) | round(0, 'ceil') | int,"
          + " 'mode': value_json.mode}"
          + " if value_json.lat is defined and value_json.datum is not defined"
          + " else {'mode': value_json.mode}) | tojson }}"),
  ANTENNA("antenna", "antenna", "hardware", "{{ value_json.antenna | default(None) }}"),
  AGC("agc", "AGC", "hardware", "{{ value_json.agc | default(None) }}"),
  SATELLITES_USED(
      "used", "satellites used", "position", "{{ value_json.satsUsed | default(None) }}"),
  SATELLITES_IN_VIEW("visible", "satellites in view", "sky", "{{ value_json.satellites | count }}");

  private final String key;
  private final String label;
  private final String topic;
  private final String template;

  Entity(String key, String label, String topic, String template) {
    this.key = key;
    this.label = label;
    this.topic = topic;
    this.template = template;
  }

  String key() {
    return key;
  }

  String component() {
    return this == TRACKER ? "device_tracker" : "sensor";
  }

  /** The part of a discovery payload that differs between entities. */
  Map<String, Object> config(String root, String receiver) {
    String topics = root + "/" + receiver + "/";
    Map<String, Object> config = new LinkedHashMap<>();
    config.put("name", receiver + " " + label);
    config.put("unique_id", topics + key);
    if (this == TRACKER) {
      // A state_topic would override the zone that follows from the coordinates.
      config.put("source_type", "gps");
      config.put("json_attributes_topic", topics + topic);
      config.put("json_attributes_template", template);
    } else {
      config.put("state_topic", topics + topic);
      config.put("value_template", template);
      config.put("entity_category", "diagnostic");
      if (this != ANTENNA) {
        config.put("state_class", "measurement");
      }
    }
    return config;
  }
}
