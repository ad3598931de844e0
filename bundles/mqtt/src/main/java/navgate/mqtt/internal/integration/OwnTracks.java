package navgate.mqtt.internal.integration;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.UtcTime;
import navgate.json.Json;
import navgate.mqtt.Uplink;

/** Publishes fixes as OwnTracks locations: the gateway is the user, and a receiver its device. */
public final class OwnTracks extends Integration {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;
  private static final int LABEL_LENGTH = 2;

  private final Map<String, Map<String, Object>> latest = new HashMap<>();

  @Override
  public synchronized void positionReported(String receiver, Position position, Instant now) {
    // A location can say neither "no fix" nor "not WGS-84".
    if (position.hasFix() && position.datum().isEmpty()) {
      Map<String, Object> location = location(position, now);
      latest.put(receiver, location);
      publish(receiver, location);
    }
  }

  @Override
  synchronized void publishAgain() {
    latest.forEach(this::publish);
  }

  private void publish(String receiver, Map<String, Object> location) {
    connectedUplink().ifPresent(uplink -> publish(uplink, receiver, location));
  }

  private static void publish(Uplink uplink, String receiver, Map<String, Object> location) {
    String gateway = gatewayOf(uplink);
    // The default label is the topic's end, which a whole fleet of "gps" receivers would share.
    location.put("tid", gateway.substring(Math.max(0, gateway.length() - LABEL_LENGTH)));
    var unused =
        uplink.publish("/owntracks/" + gateway + "/" + receiver, Json.bytes(location), true);
  }

  private static Map<String, Object> location(Position position, Instant now) {
    Map<String, Object> location = new LinkedHashMap<>();
    location.put("_type", "location");
    location.put("lat", degrees(position, Measure.LAT));
    location.put("lon", degrees(position, Measure.LON));
    location.put("tst", position.time().flatMap(UtcTime::instant).orElse(now).getEpochSecond());
    position.get(Measure.EPH).ifPresent(metres -> location.put("acc", accuracy(metres)));
    position.get(Measure.ALT_MSL).ifPresent(metres -> location.put("alt", Math.round(metres)));
    position.get(Measure.EPV).ifPresent(metres -> location.put("vac", accuracy(metres)));
    position
        .get(Measure.SPEED)
        .ifPresent(speed -> location.put("vel", Math.round(speed * KMH_PER_METRE_A_SECOND)));
    position.get(Measure.TRACK).ifPresent(track -> location.put("cog", Math.round(track) % 360));
    return location;
  }

  private static Json.Content degrees(Position position, Measure measure) {
    String text =
        BigDecimal.valueOf(position.get(measure).orElseThrow())
            .setScale(measure.decimals(), RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
    return json -> json.writeNumber(text);
  }

  /** Zero would read as "unknown". */
  private static long accuracy(double metres) {
    return Math.max(1, Math.round(metres));
  }
}
