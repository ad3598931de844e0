package navgate.protocol.sirf.internal;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;
import navgate.codec.binary.Reader;
import navgate.protocol.sirf.internal.status.DgpsMessages;

/** Merges MID 27 and 50 into one hardware fact. Both come every second, so only changes count. */
final class DgpsMapping {
  private static final Reader SOURCE = DgpsMessages.STATUS.reader("source");
  private static final Reader CORRECTED_PRN = DgpsMessages.STATUS.reader("corrections.prn");
  private static final Reader SBAS_PRN = DgpsMessages.SBAS.reader("prn");
  private static final Reader SBAS_MODE = DgpsMessages.SBAS.reader("mode");
  private static final Reader SBAS_UNHEALTHY = DgpsMessages.SBAS.reader("flags.unhealthy");

  private final Observations observations;
  private final Map<String, Object> facts = new TreeMap<>();
  private int lastStatus = -1;
  private int lastSbas = -1;

  DgpsMapping(Observations observations) {
    this.observations = observations;
  }

  /** MID 27. */
  void status(ByteView payload) {
    int corrections = 0;
    for (int slot = 0; slot < DgpsMessages.CORRECTION_SLOTS; slot++) {
      corrections += CORRECTED_PRN.isSet(payload, slot) ? 1 : 0;
    }
    int state = SOURCE.integer(payload) << 8 | corrections;
    if (state != lastStatus) {
      lastStatus = state;
      facts.put("source", SOURCE.name(payload));
      facts.put("corrections", corrections);
      report();
    }
  }

  /** MID 50. Firmware before GSW 3.3 never sets the health bit, so a clear one says nothing. */
  void sbas(ByteView payload) {
    int prn = SBAS_PRN.integer(payload);
    int state = prn << 16 | SBAS_MODE.integer(payload) << 8 | SBAS_UNHEALTHY.integer(payload);
    if (state != lastSbas) {
      lastSbas = state;
      facts.keySet().removeIf(key -> key.startsWith("sbas"));
      facts.put("sbasMode", SBAS_MODE.name(payload));
      if (prn != 0) {
        facts.put("sbasPrn", prn);
      }
      if (SBAS_UNHEALTHY.isSet(payload)) {
        facts.put("sbasUnhealthy", true);
      }
      report();
    }
  }

  private void report() {
    observations.hardware(
        Hardware.of(Hardware.DGPS, Collections.unmodifiableMap(new TreeMap<>(facts))));
  }
}
