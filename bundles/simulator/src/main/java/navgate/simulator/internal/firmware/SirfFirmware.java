package navgate.simulator.internal.firmware;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import navgate.api.message.Message;
import navgate.simulator.Uart;

/** SiRF binary, as a u-blox TIM speaks it. An Axiom unit lacks the TIM's own messages. */
final class SirfFirmware implements Firmware {
  private static final String PROTOCOL = "sirf";
  private static final List<String> SENTENCES =
      List.of("gga", "gll", "gsa", "gsv", "rmc", "vtg", "zda", "psrf161");

  private final Device device;
  private final Settings settings;

  SirfFirmware(Device device) {
    this.device = device;
    settings = device.settings;
  }

  @Override
  public List<String> outputs() {
    return device.make == Make.UBLOX
        ? List.of("4", "100", "2", "41", "7", "13")
        : List.of("4", "2", "7", "13");
  }

  @Override
  public List<Message> output(String id, Solution solution) {
    return outputs().contains(id)
        ? List.of(SirfOutputs.of(id, solution).toMessage(PROTOCOL, id))
        : List.of();
  }

  @Override
  public List<Message> banner() {
    return List.of(
        new Draft().set("text", "Version: " + device.version).toMessage(PROTOCOL, "255"));
  }

  @Override
  public List<Message> okToSend(boolean awake) {
    return List.of(new Draft().set("okToSend", awake).toMessage(PROTOCOL, "18"));
  }

  @Override
  public void obey(Request request) {
    Draft reply = new Draft().set("messageId", Integer.valueOf(request.id().split("\\.", 2)[0]));
    Optional<Runnable> action = request.valid() ? actionFor(request) : Optional.empty();
    if (action.isEmpty() || device.faults().refusesCommand()) {
      device.send(reply.toMessage(PROTOCOL, "12"));
    } else {
      // The acknowledgement leaves on the line as it was before the command.
      device.acknowledge(reply.toMessage(PROTOCOL, "11"));
      action.get().run();
    }
  }

  /** Empty for a command that is to be refused. */
  private Optional<Runnable> actionFor(Request request) {
    return switch (request.id()) {
      case "128" -> will(() -> device.restart(start(request)));
      case "129" -> will(() -> switchToNmea(request));
      case "130" -> will(() -> device.orbits.storeAlmanacs(request));
      case "132" -> will(() -> answer("6", new Draft().set("version", device.version)));
      case "133", "136", "138", "141", "142", "143", "145" -> will(() -> store(request));
      case "134" -> will(() -> device.switchTo(PROTOCOL, Lines.uart(request, "")));
      case "135" -> switchTo(request.text("protocol"), device.uart());
      case "137" -> will(() -> setDopMask(request));
      case "139" -> will(() -> settings.elevationMask = request.number("navigation"));
      case "140" -> will(() -> settings.powerMask = request.integer("navigation"));
      case "144" -> will(() -> device.poll("7"));
      case "146" -> will(() -> device.send(device.orbits.almanacs(device.make, device.solution())));
      case "147" ->
          will(
              () ->
                  device.send(
                      device.orbits.ephemerides(request.integer("prn"), device.solution())));
      case "148" -> will(device::halt);
      case "149" -> will(() -> device.orbits.storeEphemeris(request));
      case "151" -> will(() -> settings.power.set(request, device.now()));
      case "152" -> will(() -> answer("19", SirfParameters.of(settings)));
      case "165" -> setUarts(request);
      case "166" -> setMessageRate(request);
      case "167" -> will(() -> setLowPowerAcquisition(request));
      case "196" ->
          device
              .datum(request.integer("datum"))
              .flatMap(datum -> will(() -> settings.datum = datum));
      default -> device.flash.actionFor(request, device);
    };
  }

  private static Optional<Runnable> will(Runnable action) {
    return Optional.of(action);
  }

  private void answer(String id, Draft fields) {
    device.send(fields.toMessage(PROTOCOL, id));
  }

  private void store(Request request) {
    settings.stored.put(request.id(), request);
  }

  private static Start start(Request request) {
    if (request.isSet("reset.factoryReset")) {
      return Start.FACTORY;
    }
    if (request.isSet("reset.clearMemory")) {
      return Start.COLD;
    }
    return request.isSet("reset.clearEphemeris") ? Start.WARM : Start.HOT;
  }

  private void setDopMask(Request request) {
    String selection = request.text("selection");
    settings.dopMask = selection.equals("disabled") ? "never" : selection;
    if (!selection.equals("disabled")) {
      settings.dopLimit = request.integer(selection.equals("auto") ? "pdop" : selection);
    }
  }

  private void setLowPowerAcquisition(Request request) {
    store(request);
    settings.power.pushToFixSeconds = request.integer("pushToFixPeriod");
  }

  private void switchToNmea(Request request) {
    if (device.switchTo("nmea", Uart.at(request.integer("baud")))) {
      for (String name : SENTENCES) {
        SirfNmeaFirmware.setRate(
            settings,
            name.toUpperCase(Locale.ROOT),
            request.integer(name),
            request.isSet(name + "Checksum"));
      }
    }
  }

  /** Axiom's protocol is installed as SiRF's first user protocol. */
  private Optional<Runnable> switchTo(String name, Uart uart) {
    return Optional.ofNullable(
            Map.of("binary", PROTOCOL, "nmea", "nmea", "axiom", "axiom", "user1", "axiom")
                .get(name))
        .flatMap(protocol -> will(() -> device.switchTo(protocol, uart)));
  }

  /** Only port 0 is wired to the host. */
  private Optional<Runnable> setUarts(Request request) {
    for (Request port : request.groups("ports")) {
      if (port.text("port").equals("0")) {
        return port.integer("baud") == 0
            ? Optional.empty()
            : switchTo(port.text("output"), Lines.uart(port, ""));
      }
    }
    return will(() -> store(request));
  }

  private Optional<Runnable> setMessageRate(Request request) {
    String mode = request.text("mode");
    String id = request.text("messageId");
    List<String> ids =
        switch (mode) {
          case "one", "sendNow" -> List.of(id);
          case "all" -> outputs();
          case "defaultNavigation" -> List.of("2", "4");
          default -> List.of();
        };
    if (ids.isEmpty() || !outputs().containsAll(ids)) {
      return Optional.empty();
    }
    return will(
        () -> {
          ids.forEach(each -> settings.schedule.set(each, request.integer("period")));
          if (mode.equals("sendNow")) {
            device.poll(id);
          }
        });
  }
}
