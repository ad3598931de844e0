package navgate.mqtt.internal.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HomeAssistantTest {
  private static final String STATUS = "/homeassistant/status";
  private static final String SHARED =
      """
      "availability_topic":"navgate/truck7/status",\
      "availability_template":"{{ 'online' if value_json.online else 'offline' }}",\
      "device":{"identifiers":["navgate/truck7"],"name":"truck7","model":"Navgate",\
      "sw_version":"1.2.3"}}\
      """;

  private long nanos;
  private final RecordingUplink uplink = new RecordingUplink("navgate/truck7");
  private final HomeAssistant discovery = new HomeAssistant("homeassistant", "1.2.3", () -> nanos);
  private final Runnable detach = discovery.attach(uplink);

  @Test
  void aReceiverBecomesATrackerAndFourSensorsOnOneDevice() {
    discovery.receiverAppeared("gps");
    uplink.connect();
    assertThat(uplink.published)
        .hasSize(5)
        .containsEntry(
            "/homeassistant/device_tracker/truck7/gps_tracker/config",
            """
            {"name":"gps position","unique_id":"navgate/truck7/gps/tracker","source_type":"gps",\
            "json_attributes_topic":"navgate/truck7/gps/position","json_attributes_template":\
            "{{ ({'latitude': value_json.lat, 'longitude': value_json.lon, \
            'gps_accuracy': value_json.eph | default(0) | round(0, 'ceil') | int, \
            'mode': value_json.mode} if value_json.lat is defined and value_json.datum is not \
            defined else {'mode': value_json.mode}) | tojson }}",\
            """
                + SHARED);
    String number = "\"state_class\":\"measurement\",";
    assertSensor("antenna", "antenna", "hardware", "antenna | default(None)", "");
    assertSensor("agc", "AGC", "hardware", "agc | default(None)", number);
    assertSensor("used", "satellites used", "position", "satsUsed | default(None)", number);
    assertSensor("visible", "satellites in view", "sky", "satellites | count", number);
  }

  private void assertSensor(String key, String name, String topic, String value, String more) {
    assertThat(uplink.published)
        .containsEntry(
            "/homeassistant/sensor/truck7/gps_" + key + "/config",
            """
            {"name":"gps %s","unique_id":"navgate/truck7/gps/%s",\
            "state_topic":"navgate/truck7/gps/%s","value_template":"{{ value_json.%s }}",\
            "entity_category":"diagnostic",%s%s\
            """
                .formatted(name, key, topic, value, more, SHARED));
  }

  @Test
  void eachRestartOfHomeAssistantIsAnsweredButNotAFlood() {
    uplink.connect();
    discovery.receiverAppeared("gps");
    assertThat(answersTo("offline", false)).isZero();
    assertThat(answersTo("online", true)).isZero();
    assertThat(answersTo("online", false)).isEqualTo(5);
    assertThat(answersTo("online", false)).isZero();
    nanos += 5_000_000_000L;
    assertThat(answersTo("online", false)).isEqualTo(5);
    detach.run();
    assertThat(uplink.listeners).isEmpty();
  }

  private int answersTo(String status, boolean retained) {
    uplink.published.clear();
    uplink.deliver(STATUS, status, retained);
    return uplink.published.size();
  }

  @Test
  void namesWithDotsAndColonsGiveLegalAndDistinctTopics() {
    uplink.connect();
    List.of("a.b", "a:b", "a_b").forEach(discovery::receiverAppeared);
    assertThat(uplink.published.keySet())
        .hasSize(15)
        .allMatch(topic -> topic.matches("(/[\\w-]+){5}"));
  }
}
