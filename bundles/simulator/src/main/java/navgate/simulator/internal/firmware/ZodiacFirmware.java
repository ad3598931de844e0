package navgate.simulator.internal.firmware;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navgate.api.message.Message;
import navgate.geodesy.Datum;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.simulator.internal.world.Orbits;

/** A Rockwell Jupiter that speaks Zodiac binary. It gives only the replies that are asked for. */
final class ZodiacFirmware implements Firmware {
  private static final String PROTOCOL = "zodiac";
  private static final int SEQUENCE_NUMBERS = 32_768;
  private static final String ALL_MESSAGES = "65535";

  // The header's flag word.
  private static final int WANTS_ACK = 0x0600;
  private static final int WANTS_NAK = 0x0500;
  private static final int IDENTIFIER = 0x003F;

  private final Device device;
  private final Settings settings;

  ZodiacFirmware(Device device) {
    this.device = device;
    settings = device.settings;
  }

  @Override
  public List<String> outputs() {
    return List.of("1000", "1002", "1003", "1011", "1012", "1100", "1130");
  }

  @Override
  public List<Message> output(String id, Solution solution) {
    if (!outputs().contains(id)) {
      return List.of();
    }
    long sequence = device.epochs() % SEQUENCE_NUMBERS;
    Draft fields =
        switch (id) {
          case "1000" ->
              ZodiacOutputs.geodetic(solution, sequence).set("datum", settings.zodiacDatumCode);
          case "1002" -> ZodiacOutputs.channelSummary(solution, sequence);
          case "1003" -> ZodiacOutputs.visible(solution);
          case "1011" ->
              ZodiacStatus.identity(device.version)
                  .set("channels", String.valueOf(Orbits.CHANNELS))
                  .set("options", "0000");
          case "1012" -> ZodiacStatus.of(settings);
          case "1100" -> ZodiacStatus.selfTest();
          default -> ZodiacStatus.ports(device.uart());
        };
    return List.of(fields.set("sequence", sequence).toMessage(PROTOCOL, id));
  }

  @Override
  public List<Message> banner() {
    return output("1011", device.solution());
  }

  @Override
  public void obey(Request request) {
    boolean isHeaderForm = request.has("messageId");
    int flags = request.message().wire().get("flags") instanceof Number word ? word.intValue() : 0;
    Draft reply =
        new Draft()
            .set(
                "messageId",
                Integer.valueOf(isHeaderForm ? request.text("messageId") : request.id()))
            .set("identifier", isHeaderForm ? request.integer("identifier") : flags & IDENTIFIER);
    Optional<Runnable> action = request.valid() ? actionFor(request) : Optional.empty();
    if (action.isEmpty() || device.faults().refusesCommand()) {
      if (request.isSet("requestNak") || (flags & WANTS_NAK) == WANTS_NAK) {
        device.send(reply.toMessage(PROTOCOL, "nak"));
      }
      return;
    }
    if (request.isSet("requestAck") || (flags & WANTS_ACK) == WANTS_ACK) {
      device.acknowledge(reply.toMessage(PROTOCOL, "ack"));
    }
    action.get().run();
  }

  /** Empty for a command that is to be refused. */
  private Optional<Runnable> actionFor(Request request) {
    return switch (request.id()) {
      case "query", "connect", "disconnect", "log" -> schedule(request);
      case "1200", "1214", "1216", "1218", "1219", "1220", "1221", "1351" ->
          Optional.of(() -> settings.stored.put(request.id(), request));
      case "1210" ->
          Optional.of(() -> settings.userDatums.put(request.integer("datum"), datum(request)));
      case "1211" -> selectDatum(request.integer("datum"));
      case "1212" ->
          Optional.of(
              () -> settings.elevationMask = Math.toDegrees(request.number("elevationMask")));
      case "1213" -> Optional.of(() -> selectSatellites(request));
      case "1217" -> Optional.of(() -> setValidityCriteria(request));
      case "1300" -> Optional.of(this::selfTest);
      case "1303" -> Optional.of(() -> device.restart(start(request)));
      case "1330" -> setPorts(request);
      case "1331" ->
          Optional.of(
              () ->
                  device.switchTo(
                      request.text("protocol").equals("nmea") ? "nmea" : PROTOCOL, device.uart()));
      default -> Optional.empty();
    };
  }

  private Optional<Runnable> schedule(Request request) {
    String id = request.text("messageId");
    boolean connect = request.id().equals("connect") || request.isSet("connect");
    boolean disconnect = request.id().equals("disconnect") || request.isSet("disconnect");
    if (disconnect && id.equals(ALL_MESSAGES)) {
      return Optional.of(() -> outputs().forEach(each -> settings.schedule.enable(each, false)));
    }
    if (!outputs().contains(id)) {
      return Optional.empty();
    }
    return Optional.of(
        () -> {
          if (request.id().equals("query")) {
            device.poll(id);
          }
          if (request.has("interval")) {
            settings.schedule.setPeriod(id, request.integer("interval"));
          }
          if (connect || disconnect) {
            settings.schedule.enable(id, connect);
          }
        });
  }

  private static Datum datum(Request request) {
    return new Datum(
        "user",
        new Ellipsoid(
            request.number("semiMajorAxis") + request.number("semiMajorAxisFraction"),
            request.number("inverseFlattening") + request.number("inverseFlatteningFraction")),
        new Ecef(request.number("dx"), request.number("dy"), request.number("dz")));
  }

  private Optional<Runnable> selectDatum(int code) {
    return Optional.ofNullable(settings.userDatums.get(code))
        .or(() -> device.datum(code))
        .map(
            datum ->
                () -> {
                  settings.datum = datum;
                  settings.zodiacDatumCode = code;
                });
  }

  private void selectSatellites(Request request) {
    IntStream.rangeClosed(1, ZodiacStatus.SATELLITES).forEach(settings.excludedPrns::add);
    request
        .list("candidates")
        .forEach(prn -> settings.excludedPrns.remove(((Number) prn).intValue()));
  }

  private void setValidityCriteria(Request request) {
    settings.stored.put(request.id(), request);
    settings.minSatellites = request.integer("minSatellites");
  }

  private void selfTest() {
    device.poll("1100");
    device.restart(Start.HOT);
  }

  private static Start start(Request request) {
    if (request.isSet("control.clearEeprom")) {
      return Start.FACTORY;
    }
    if (request.isSet("control.coldStart") || request.isSet("control.clearClock")) {
      return Start.COLD;
    }
    return request.isSet("control.clearRam") ? Start.WARM : Start.HOT;
  }

  /** Only port 1 is wired to the host. A baud of 0 asks for a custom divider, which is refused. */
  private Optional<Runnable> setPorts(Request request) {
    if (!request.isSet("apply.port1")) {
      return Optional.of(() -> settings.stored.put(request.id(), request));
    }
    return request.integer("port1.baud") == 0
        ? Optional.empty()
        : Optional.of(() -> device.switchTo(PROTOCOL, Lines.uart(request, "port1.")));
  }
}
