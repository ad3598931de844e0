package navgate.simulator.internal.firmware;

import java.util.List;
import navgate.api.message.Message;

/** NMEA with SiRF's {@code $PSRF} commands, none of which is ever acknowledged. */
final class SirfNmeaFirmware implements Firmware {
  private static final String PROTOCOL = "nmea";

  private final Device device;
  private final Settings settings;

  SirfNmeaFirmware(Device device) {
    this.device = device;
    settings = device.settings;
  }

  static void setRate(Settings settings, String id, int period, boolean checksum) {
    settings.schedule.set(id, period);
    if (checksum || period == 0) {
      settings.unchecked.remove(id);
    } else {
      settings.unchecked.add(id);
    }
  }

  @Override
  public List<String> outputs() {
    return device.make == Make.UBLOX
        ? List.of("GGA", "GLL", "GSA", "GSV", "RMC", "VTG", "ZDA", "PSRF161")
        : List.of("GGA", "GLL", "GSA", "GSV", "RMC", "VTG");
  }

  @Override
  public List<Message> output(String id, Solution solution) {
    return switch (id) {
      case "PSRF161" -> List.of(solution.health().toMessage(PROTOCOL, id));
      case "PSRF150" -> okToSend(true);
      default -> Sentences.of(id, solution);
    };
  }

  @Override
  public List<Message> banner() {
    return List.of(
        new Draft().set("text", "Version: " + device.version).toMessage(PROTOCOL, "PSRFTXT"));
  }

  @Override
  public List<Message> okToSend(boolean awake) {
    return List.of(
        new Draft()
            .set("ready", awake)
            .set("continuous", !settings.power.isCycling())
            .toMessage(PROTOCOL, "PSRF150"));
  }

  @Override
  public void obey(Request request) {
    if (!request.valid() || device.faults().refusesCommand()) {
      return;
    }
    switch (request.id()) {
      case "PSRF100" -> setSerialPort(request);
      case "PSRF101", "PSRF104" -> device.restart(start(request.text("reset")));
      case "PSRF102" -> device.restart(Start.HOT);
      case "PSRF103" -> setSentenceRate(request);
      case "PSRF105" -> device.send(request.isSet("enabled") ? banner() : List.of());
      case "PSRF106" ->
          device.datum(request.integer("datum")).ifPresent(datum -> settings.datum = datum);
      case "PSRF107" -> {
        settings.power.set(request, device.now());
        device.send(okToSend(true));
      }
      case "PSRF108" -> device.halt();
      default -> {}
    }
  }

  private void setSerialPort(Request request) {
    if (device.switchTo(request.text("protocol"), Lines.uart(request, ""))) {
      device.restart(Start.HOT);
    }
  }

  private void setSentenceRate(Request request) {
    String id = request.text("sentence");
    if (request.isSet("query")) {
      device.poll(id);
    } else {
      setRate(settings, id, request.integer("interval"), request.isSet("checksum"));
    }
  }

  private static Start start(String reset) {
    return switch (reset) {
      case "warm", "warmWithData" -> Start.WARM;
      case "cold" -> Start.COLD;
      case "factory" -> Start.FACTORY;
      default -> Start.HOT;
    };
  }
}
