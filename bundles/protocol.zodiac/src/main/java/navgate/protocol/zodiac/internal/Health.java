package navgate.protocol.zodiac.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;

/** Reports the health that binary messages and sentences both state. */
public final class Health {
  private static final String DUAL_PORT_RAM = "dualPortRam";

  /** In the order of the self-test's results. */
  public static final List<String> TESTED_PARTS =
      List.of("rom", "ram", "eeprom", DUAL_PORT_RAM, "dsp", "rtc");

  private static final Hardware.Key<String> FIRMWARE_DATE = new Hardware.Key<>("firmwareDate");

  private final Observations observations;
  private final Set<String> errors = new HashSet<>();

  public Health(Observations observations) {
    this.observations = observations;
  }

  /** Either text may be empty. */
  public void firmware(String version, String date) {
    if (!version.isEmpty()) {
      Hardware facts = Hardware.of(Hardware.FIRMWARE, version);
      observations.hardware(date.isEmpty() ? facts : facts.with(FIRMWARE_DATE, date));
    }
  }

  /** Takes a code for each of {@link #TESTED_PARTS}: zero passed, and a negative one is unknown. */
  public void selfTest(int[] codes) {
    for (int i = 0; i < codes.length; i++) {
      if (codes[i] >= 0) {
        error(TESTED_PARTS.get(i) + "Failure", codes[i] > 0);
      }
    }
    Map<String, Boolean> passed = passed(codes);
    if (!passed.isEmpty()) {
      observations.hardware(Hardware.of(Hardware.SELF_TEST, passed));
    }
  }

  /** Whether each part that was tested passed, from the codes that {@link #selfTest} takes. */
  public static Map<String, Boolean> passed(int[] codes) {
    Map<String, Boolean> passed = new LinkedHashMap<>();
    for (int i = 0; i < codes.length; i++) {
      String part = TESTED_PARTS.get(i);
      // The manual's firmware has no test of the dual-port RAM, and always reports zero.
      if (codes[i] > 0 || (codes[i] == 0 && !part.equals(DUAL_PORT_RAM))) {
        passed.put(part, codes[i] == 0);
      }
    }
    return Collections.unmodifiableMap(passed);
  }

  /** An error is an event when it begins, however often the receiver repeats it. */
  void error(String name, boolean present) {
    if (!present) {
      errors.remove(name);
    } else if (errors.add(name)) {
      observations.event("receiverError", Map.of("error", name));
    }
  }
}
