package navgate.simulator.internal.firmware;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.api.message.Message;
import navgate.geodesy.GpsTime;

/**
 * A SiRF receiver's almanacs and ephemerides. It hands back what the host uploaded. Its own pages
 * are well formed but do not describe the simulated orbits.
 */
final class OrbitStore {
  private static final int SATELLITES = 32;
  private static final int PAGE_BYTES = 24;
  private static final int ALMANAC_SQRT_A_AT = 9;
  private static final int EPHEMERIS_SQRT_A_AT = 17;
  private static final int SQRT_A = (int) (5153.6 * 0x1p11);

  private List<Request> almanacs = List.of();
  private final Map<Integer, List<?>> ephemerides = new HashMap<>();

  void restart(Start start) {
    if (start != Start.HOT) {
      ephemerides.clear();
    }
    if (start == Start.FACTORY) {
      almanacs = List.of();
    }
  }

  void storeAlmanacs(Request request) {
    almanacs = request.groups("satellites");
  }

  void storeEphemeris(Request request) {
    int prn = request.groups("subframes").get(0).integer("prn");
    if (prn >= 1 && prn <= SATELLITES) {
      ephemerides.put(prn, request.list("subframes"));
    }
  }

  List<Message> almanacs(Make make, Solution solution) {
    return IntStream.rangeClosed(1, SATELLITES)
        .mapToObj(prn -> almanac(prn, make, solution).set("prn", prn).toMessage("sirf", "14"))
        .toList();
  }

  /** Those of the satellites that it tracks or was told of; PRN 0 asks for all. */
  List<Message> ephemerides(int wanted, Solution solution) {
    Map<Integer, List<?>> known = new TreeMap<>(ephemerides);
    solution.usedPrns().forEach(prn -> known.putIfAbsent(prn, subframes(prn, solution)));
    return known.entrySet().stream()
        .filter(entry -> wanted == 0 || entry.getKey() == wanted)
        .map(entry -> new Draft().set("prn", entry.getKey()).set("subframes", entry.getValue()))
        .map(draft -> draft.toMessage("sirf", "15"))
        .toList();
  }

  private Draft almanac(int prn, Make make, Solution solution) {
    if (!almanacs.isEmpty()) {
      return new Draft().setAll(almanacs.get(prn - 1).fields());
    }
    ByteBuffer page = ByteBuffer.allocate(PAGE_BYTES).put(0, (byte) (0x40 | prn));
    page.putInt(ALMANAC_SQRT_A_AT, SQRT_A << 8);
    Draft almanac = new Draft().set("page", HexFormat.of().formatHex(page.array()));
    if (make == Make.AXIOM) {
      return almanac.set("handover", handover(5));
    }
    long week = solution.gpsWeek() % GpsTime.WEEKS_PER_ERA;
    long checksum = (week << 6) + 1;
    while (page.hasRemaining()) {
      checksum += page.getShort();
    }
    return almanac
        .set("header", Map.of("week", week, "good", true))
        .set("checksum", checksum & 0xFFFF);
  }

  /**
   * Enough for a host to take it as an ephemeris, and to tell its age: week, orbit size and toe.
   */
  private static List<?> subframes(int prn, Solution solution) {
    List<ByteBuffer> pages =
        Stream.generate(() -> ByteBuffer.allocate(PAGE_BYTES)).limit(3).toList();
    pages.get(0).putShort((short) ((solution.gpsWeek() % GpsTime.WEEKS_PER_ERA) << 6));
    pages
        .get(1)
        .position(EPHEMERIS_SQRT_A_AT)
        .putInt(SQRT_A << 8)
        .putShort((short) (solution.gpsMillisOfWeek() / 16_000));
    return IntStream.range(0, pages.size())
        .mapToObj(
            i ->
                Map.of(
                    "prn",
                    prn,
                    "handover",
                    handover(i + 1),
                    "page",
                    HexFormat.of().formatHex(pages.get(i).array())))
        .toList();
  }

  private static Map<String, Object> handover(int subframe) {
    return Map.of("nextSubframeTime", 6 * subframe, "subframeId", subframe);
  }
}
