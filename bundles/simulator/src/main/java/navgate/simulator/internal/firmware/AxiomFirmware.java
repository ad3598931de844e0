package navgate.simulator.internal.firmware;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import navgate.api.message.Message;

/** An Axiom logger, which is silent until asked, and has no way to refuse but silence. */
final class AxiomFirmware implements Firmware {
  private static final Map<String, Object> NO_TIME = Map.of("week", 0, "timeOfWeek", 0);

  private final Device device;
  private final HistoryLog log;

  AxiomFirmware(Device device) {
    this.device = device;
    log = device.history;
  }

  @Override
  public List<String> outputs() {
    return List.of();
  }

  @Override
  public List<Message> output(String id, Solution solution) {
    return List.of();
  }

  @Override
  public List<Message> banner() {
    return List.of();
  }

  @Override
  public void obey(Request request) {
    if (!request.valid() || request.id().equals("FO") || device.faults().refusesCommand()) {
      return;
    }
    device.acknowledge(frame("FO", 0, new Draft()));
    switch (request.id()) {
      case "RL" -> device.send(frame("LS", 0, statistics()));
      case "RP" -> device.send(history());
      case "CH" -> log.clear();
      case "HI" -> log.setRules(request);
      case "MI" -> log.mobileId = request.integer("mobileId");
      default -> {}
    }
  }

  private Draft statistics() {
    List<Object> times = log.records().stream().map(r -> r.getOrDefault("time", NO_TIME)).toList();
    return new Draft()
        .set("start", times.isEmpty() ? NO_TIME : times.get(0))
        .set("end", times.isEmpty() ? NO_TIME : times.get(times.size() - 1))
        .set("records", times.size());
  }

  private List<Message> history() {
    List<Message> frames = new ArrayList<>();
    for (Map<String, Object> entry : log.records()) {
      frames.add(frame("SF", frames.size() + 1, new Draft().set("records", List.of(entry))));
    }
    frames.add(frame("SC", frames.size() + 1, new Draft().set("sequence", frames.size())));
    return frames;
  }

  private Message frame(String id, int sequence, Draft fields) {
    return fields.toMessage("axiom", id, Map.of("sequence", sequence, "mobileId", log.mobileId));
  }
}
