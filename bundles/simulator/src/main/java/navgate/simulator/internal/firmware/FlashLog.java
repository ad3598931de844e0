package navgate.simulator.internal.firmware;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.message.Message;
import navgate.geodesy.Geodetic;

/**
 * The u-blox TIM's logger, with one sector. No manual gives the layout of its records, so these are
 * the simulator's own: four big-endian words of Unix time, 1e-7 degrees twice, and centimetres.
 */
final class FlashLog {
  private static final int SECTOR = 8;
  private static final int BASE = 0x4005_0000;
  private static final int SIZE = 64 * 1024;
  private static final int BLOCK = 512;
  private static final byte ERASED = (byte) 0xFF;

  private final ByteBuffer memory = ByteBuffer.allocate(SIZE);

  /** By the ID of the message that sets it. */
  private final Map<String, Request> configuration = new HashMap<>();

  private Instant lastWritten = Instant.EPOCH;

  FlashLog() {
    erase();
  }

  /** Logs a fix if the logger is on, but at most one a second. */
  void offer(Solution solution) {
    Request main = configuration.get("188");
    Request fixes = configuration.get("190");
    if (main != null
        && main.isSet("flags.enabled")
        && fixes != null
        && fixes.isSet("flags.enabled")
        && !solution
            .time()
            .isBefore(lastWritten.plusSeconds(Math.max(1, fixes.integer("minInterval"))))) {
      write(solution);
    }
  }

  void write(Solution solution) {
    if (memory.hasRemaining()) {
      Geodetic place = solution.point().place();
      lastWritten = solution.time();
      memory
          .putInt((int) lastWritten.getEpochSecond())
          .putInt((int) (place.lat() * 1e7))
          .putInt((int) (place.lon() * 1e7))
          .putInt((int) (place.height() * 100));
    }
  }

  /** Empty for a command that is not the logger's, or names memory that it lacks. */
  Optional<Runnable> actionFor(Request request, Device device) {
    return switch (request.id()) {
      case "188", "190", "192" -> Optional.of(() -> configuration.put(request.id(), request));
      case "182" -> erase(request, device);
      default -> answer(request).map(answer -> () -> device.send(answer));
    };
  }

  private Optional<Message> answer(Request request) {
    return switch (request.id()) {
      case "184" ->
          block((long) request.number("address")).map(block -> block.toMessage("sirf", "121"));
      case "186" ->
          Optional.of(sectorInfo().toMessage("sirf", "122"))
              .filter(info -> request.integer("sector") == SECTOR);
      case "187" -> Optional.of(info().toMessage("sirf", "124"));
      case "189" -> Optional.of(configured("188").toMessage("sirf", "125"));
      case "191" -> Optional.of(configured("190").toMessage("sirf", "126"));
      case "193" -> Optional.of(configured("192").toMessage("sirf", "127"));
      default -> Optional.empty();
    };
  }

  private Optional<Runnable> erase(Request request, Device device) {
    boolean whole = request.text("sector").startsWith("all");
    if (!whole && request.integer("sector") != SECTOR) {
      return Optional.empty();
    }
    return Optional.of(
        () -> {
          erase();
          device.send(new Draft().copy(request, "sector").toMessage("sirf", "123"));
          if (whole) {
            device.restart(Start.HOT);
          }
        });
  }

  private void erase() {
    Arrays.fill(memory.clear().array(), ERASED);
  }

  private Optional<Draft> block(long address) {
    if (address < BASE || address >= BASE + SIZE) {
      return Optional.empty();
    }
    int from = (int) (address - BASE);
    byte[] data = Arrays.copyOfRange(memory.array(), from, from + BLOCK);
    return Optional.of(
        new Draft().set("address", address).set("data", HexFormat.of().formatHex(data)));
  }

  private Draft sectorInfo() {
    return new Draft()
        .set("sector", SECTOR)
        .set("size", SIZE)
        .set("address", BASE)
        .set("free", memory.remaining());
  }

  private Draft info() {
    return new Draft()
        .set("firstSector", SECTOR)
        .set("lastSector", SECTOR)
        .set("firstAddress", BASE)
        .set("lastAddress", BASE + SIZE - 1)
        .set("usedAddress", BASE)
        .set("usedSize", memory.position());
  }

  private Draft configured(String id) {
    Draft report = new Draft().set("flags", Map.of());
    if (id.equals("192")) {
      for (String pins : List.of("changedPins", "outputPins", "highPins", "watchedPins")) {
        report.set(pins, Map.of());
      }
    }
    Request set = configuration.get(id);
    return set == null ? report : report.setAll(set.fields());
  }
}
