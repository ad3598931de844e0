package navgate.gpsd.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.report.Hardware;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import navgate.json.InvalidJsonException;
import navgate.json.Json;

/** gpsd's protocol, without sockets: what requests are answered, and what watchers are told. */
final class Conversations {
  private static final int MAX_LINE_LENGTH = 10_238;

  private final String release;
  private final InstantSource clock;
  private final Map<String, Device> devices = new LinkedHashMap<>();

  Conversations(String release, InstantSource clock) {
    this.release = release;
    this.clock = clock;
  }

  /** Protocol 3.14 is that of gpsd 3.22. */
  String version() {
    return Line.of("VERSION")
        .put("release", release)
        .put("rev", "navgate-" + release)
        .put("proto_major", 3)
        .put("proto_minor", 14)
        .toString();
  }

  void announce(String receiver, Report report, List<? extends Peer> peers) {
    boolean describes = report instanceof ReceiverState || report instanceof Hardware;
    if (!describes && !(report instanceof Position || report instanceof Sky)) {
      return;
    }
    Device device = devices.computeIfAbsent(receiver, Device::new);
    boolean wasActive = device.isActive();
    String before = describes ? device.describe().toString() : "";
    device.update(report, clock);
    tell(peers, device, Watch::nmea, () -> device.sentences(report));
    if (!describes) {
      tell(
          peers,
          device,
          Watch::json,
          () ->
              (report instanceof Sky ? device.sky() : device.tpv())
                  .map(Line::toString).stream().toList());
    } else if (wasActive || device.isActive()) {
      tell(
          peers,
          device,
          Watch::json,
          () ->
              Stream.of(device.describe().toString()).filter(now -> !now.equals(before)).toList());
    }
  }

  void answer(String request, Peer peer) {
    String[] parts = request.split("=", 2);
    String name = parts[0].strip();
    try {
      switch (name) {
        case "?VERSION" -> peer.send(version());
        case "?DEVICES" -> peer.send(deviceList());
        case "?DEVICE" -> describe(arguments(parts), peer);
        case "?POLL" -> peer.send(poll(peer.watch()));
        case "?WATCH" -> watch(parts.length > 1, arguments(parts), peer);
        default -> peer.send(Line.error("unknown request '" + name + "'"));
      }
    } catch (BadRequestException e) {
      peer.send(Line.error(name + ": " + e.reason()));
    }
  }

  /** Nothing is formatted unless somebody wants it. */
  private static void tell(
      List<? extends Peer> peers,
      Device device,
      Predicate<Watch> wants,
      Supplier<List<String>> lines) {
    List<? extends Peer> audience =
        peers.stream()
            .filter(peer -> peer.watch().covers(device) && wants.test(peer.watch()))
            .toList();
    if (!audience.isEmpty()) {
      lines.get().forEach(line -> audience.forEach(peer -> peer.send(line)));
    }
  }

  private static Map<String, Object> arguments(String[] parts) throws BadRequestException {
    try {
      return parts.length > 1 ? Json.parseObject(parts[1].getBytes(UTF_8)) : Map.of();
    } catch (InvalidJsonException e) {
      throw new BadRequestException(e.reason());
    }
  }

  private void watch(boolean changes, Map<String, Object> arguments, Peer peer)
      throws BadRequestException {
    if (changes) {
      peer.watch(peer.watch().changedBy(arguments));
    }
    peer.send(deviceList());
    peer.send(peer.watch().toLine().toString());
    if (!arguments.getOrDefault("raw", 0L).equals(0L)) {
      throw new BadRequestException("raw bytes are not served; ask for nmea or json");
    }
    if (arguments.containsKey("device") && !peer.watch().device().isEmpty()) {
      // The watch stands, as the receiver may yet be added.
      var unused = named(peer.watch().device());
    }
  }

  private void describe(Map<String, Object> arguments, Peer peer) throws BadRequestException {
    if (!Set.of("class", "path").containsAll(arguments.keySet())) {
      throw new BadRequestException(
          "this server is read-only; use Navgate's commands to change a receiver");
    }
    named(arguments.getOrDefault("path", "").toString())
        .forEach(device -> peer.send(device.describe().toString()));
  }

  private List<Device> named(String wanted) throws BadRequestException {
    List<Device> found =
        devices.values().stream().filter(device -> device.answersTo(wanted)).toList();
    if (found.isEmpty()) {
      throw new BadRequestException(wanted.isEmpty() ? "no devices" : "no such device: " + wanted);
    }
    return found;
  }

  private String deviceList() {
    List<Line> active =
        devices.values().stream()
            .filter(Device::isActive)
            .map(Device::describe)
            .collect(Collectors.toCollection(ArrayList::new));
    return fitted(Line.of("DEVICES").put("devices", active), List.of(active));
  }

  private String poll(Watch watch) {
    List<Device> watched =
        devices.values().stream()
            .filter(device -> device.isActive() && watch.covers(device))
            .toList();
    List<Line> fixes = new ArrayList<>();
    List<Line> skies = new ArrayList<>();
    for (Device device : watched) {
      device.tpv().ifPresent(fixes::add);
      device.sky().ifPresent(skies::add);
    }
    Line line =
        Line.of("POLL")
            .put("time", UtcTime.of(clock.instant()))
            .put("active", watched.size())
            .put("tpv", fixes)
            .put("gst", List.of())
            .put("sky", skies);
    return fitted(line, List.of(skies, fixes));
  }

  /** Shortens the line's lists, in the order given, until a client's buffer can hold it. */
  private static String fitted(Line line, List<List<Line>> lists) {
    int excess = line.toString().length() - MAX_LINE_LENGTH;
    for (List<Line> list : lists) {
      while (excess > 0 && !list.isEmpty()) {
        excess -= list.remove(list.size() - 1).toString().length();
      }
    }
    return line.toString();
  }
}
