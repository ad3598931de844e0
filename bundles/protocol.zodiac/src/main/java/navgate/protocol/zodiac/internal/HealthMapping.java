package navgate.protocol.zodiac.internal;

import static navgate.protocol.zodiac.internal.HealthMessages.EEPROM_STATUS;
import static navgate.protocol.zodiac.internal.MeasurementMessages.DGPS_STATUS;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;
import navgate.codec.binary.Reader;

/** Makes hardware reports and error events of the binary messages. */
final class HealthMapping {
  private static final List<Reader> FAILURES =
      Health.TESTED_PARTS.stream()
          .map(part -> HealthMessages.SELF_TEST.reader("failures." + part))
          .toList();
  private static final Reader EEPROM_MISSING = EEPROM_STATUS.reader("device.missing");
  private static final Reader FAILED_ALMANACS = EEPROM_STATUS.reader("failedAlmanacs");
  private static final List<Reader> FAILED_BLOCKS =
      HealthMessages.BLOCKS_WITH_BIT.stream()
          .map(block -> EEPROM_STATUS.reader("failed." + block))
          .toList();
  private static final Reader ACTIVE_ANTENNA =
      SettingMessages.USER_SETTINGS.reader("status.activeAntenna");
  private static final Reader DGPS_DISABLED = DGPS_STATUS.reader("status.disabled");
  private static final Reader STATION_UNHEALTHY = DGPS_STATUS.reader("status.stationUnhealthy");
  private static final Reader STATION = DGPS_STATUS.reader("station");
  private static final Reader AGE = DGPS_STATUS.reader("age");
  private static final Reader CORRECTIONS = DGPS_STATUS.reader("correctionCount");

  private final Observations observations;
  private final Health health;
  private Map<String, Object> lastDgps = Map.of();

  HealthMapping(Observations observations) {
    this.observations = observations;
    health = new Health(observations);
  }

  void receiverId(ByteView payload) {
    Map<String, Object> fields = HealthMessages.RECEIVER_ID.read(payload);
    health.firmware(text(fields, "version"), text(fields, "date"));
  }

  void settings(ByteView payload) {
    observations.hardware(
        Hardware.of(Hardware.ANTENNA_TYPE, ACTIVE_ANTENNA.isSet(payload) ? "active" : "passive"));
  }

  void selfTest(ByteView payload) {
    health.selfTest(FAILURES.stream().mapToInt(code -> code.integer(payload)).toArray());
  }

  void eeprom(ByteView payload) {
    boolean missing = EEPROM_MISSING.isSet(payload);
    boolean failed =
        FAILED_ALMANACS.isSet(payload)
            || FAILED_BLOCKS.stream().anyMatch(block -> block.isSet(payload));
    health.error("eepromMissing", missing);
    health.error("eepromWriteFailure", failed);
    observations.hardware(Hardware.of(Hardware.EEPROM_OK, !missing && !failed));
  }

  void dgps(ByteView payload) {
    boolean unhealthy = STATION_UNHEALTHY.isSet(payload);
    Map<String, Object> dgps = new LinkedHashMap<>();
    dgps.put("enabled", !DGPS_DISABLED.isSet(payload));
    dgps.put("corrections", CORRECTIONS.integer(payload));
    // Until a station is heard, its number and the age are zeros that mean nothing.
    if (unhealthy || CORRECTIONS.isSet(payload)) {
      dgps.put("station", STATION.integer(payload));
      dgps.put("stationHealthy", !unhealthy);
      dgps.put("age", AGE.integer(payload));
    }
    health.error("dgpsStationUnhealthy", unhealthy);
    if (!dgps.equals(lastDgps)) {
      lastDgps = Collections.unmodifiableMap(dgps);
      observations.hardware(Hardware.of(Hardware.DGPS, lastDgps));
    }
  }

  /** What follows a zero byte is padding. */
  private static String text(Map<String, Object> fields, String name) {
    return String.valueOf(fields.get(name)).split("\0", 2)[0].strip();
  }
}
