package navgate.simulator.internal.firmware;

import java.util.List;
import java.util.Map;
import navgate.api.message.Message;
import navgate.simulator.internal.world.Channel;
import navgate.simulator.internal.world.Orbits;

/** A Rockwell Jupiter that speaks NMEA, with its {@code $PRWI} sentences. */
final class RockwellNmeaFirmware implements Firmware {
  private static final String PROTOCOL = "nmea";

  private final Device device;

  RockwellNmeaFirmware(Device device) {
    this.device = device;
  }

  @Override
  public List<String> outputs() {
    return List.of("GGA", "GSA", "GSV", "RMC", "PRWIZCH", "PRWIRID", "PRWIBIT");
  }

  @Override
  public List<Message> output(String id, Solution solution) {
    return switch (id) {
      case "PRWIZCH" -> List.of(channels(solution).toMessage(PROTOCOL, id));
      case "PRWIRID" -> banner();
      case "PRWIBIT" -> List.of(ZodiacStatus.selfTest().toMessage(PROTOCOL, id));
      default -> Sentences.of(id, solution);
    };
  }

  @Override
  public List<Message> banner() {
    return List.of(
        ZodiacStatus.identity(device.version)
            .set("channels", Orbits.CHANNELS)
            .set("options", Map.of())
            .toMessage(PROTOCOL, "PRWIRID"));
  }

  @Override
  public void obey(Request request) {
    if (!request.valid() || device.faults().refusesCommand()) {
      return;
    }
    switch (request.id()) {
      case "PRWIIPRO" -> device.switchTo("zodiac", device.uart());
      case "PRWIILOG" -> log(request);
      case "PRWIIBIT" -> {
        device.poll("PRWIBIT");
        device.restart(Start.HOT);
      }
      case "PRWIINIT" -> {
        if (request.isSet("reset")) {
          device.restart(Start.HOT);
        }
      }
      default -> {}
    }
  }

  /** An empty field leaves its setting as it is. */
  private void log(Request request) {
    String sentence = request.text("sentence");
    Schedule schedule = device.settings.schedule;
    for (String id : outputs()) {
      if (sentence.equals("???") || sentence.equals(id.replace("PRWI", ""))) {
        if (request.has("interval")) {
          schedule.setPeriod(id, request.integer("interval"));
        }
        if (request.has("enabled")) {
          schedule.enable(id, request.isSet("enabled"));
        }
      }
    }
  }

  private static Draft channels(Solution solution) {
    return new Draft()
        .set(
            "channels",
            Draft.padded(
                solution.sky().stream().map(RockwellNmeaFirmware::channel),
                Map.of("prn", 0, "state", Map.of())));
  }

  private static Map<String, Object> channel(Channel channel) {
    return Map.of(
        "prn",
        channel.prn(),
        "state",
        Map.of("used", channel.used(), "ephemerisAvailable", true, "tracking", true));
  }
}
