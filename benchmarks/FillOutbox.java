package navgate.outbox;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes the outbox that a drive at 1 Hz with no broker leaves: {@code FillOutbox FILE FIXES}. It
 * is in the outbox's package so as to write the gateway's own rows without waiting for each.
 */
final class FillOutbox {
  private static final int FIXES_PER_ROW = 5;
  private static final int ROWS_PER_TRANSACTION = 2000;
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final double METRES_PER_DEGREE = 111_000;

  // Every measured value wanders, since constant ones would flatter the compression.
  private final Random random = new Random(1);
  private double lat = 47;
  private double lon = 8;
  private double height = 500;
  private double speed = 15;
  private double track;

  public static void main(String[] args) throws SQLException {
    FillOutbox drive = new FillOutbox();
    int fixes = Integer.parseInt(args[1]);
    try (Database database = Database.open(Path.of(args[0]))) {
      List<Database.Row> rows = new ArrayList<>();
      List<Parcel> parcels = new ArrayList<>();
      for (int seq = 1; seq <= fixes; seq++) {
        parcels.add(drive.next(seq));
        if (parcels.size() == FIXES_PER_ROW || seq == fixes) {
          rows.add(Database.Row.of(parcels));
          parcels.clear();
        }
        if (rows.size() == ROWS_PER_TRANSACTION || seq == fixes) {
          database.append(rows);
          rows.clear();
        }
      }
    }
  }

  private Parcel next(int seq) {
    speed = Math.min(35, Math.abs(speed + random.nextGaussian()));
    track = (track + 3 * random.nextGaussian() + 360) % 360;
    height += 0.3 * random.nextGaussian();
    lat += speed * Math.cos(Math.toRadians(track)) / METRES_PER_DEGREE;
    lon += speed * Math.sin(Math.toRadians(track)) / METRES_PER_DEGREE;
    Instant time = START.plusSeconds(seq);
    String json =
        ("{'type':'position','mode':3,'time':'%s','lat':%s,'lon':%s,'altHAE':%s,'altMSL':%s,"
                + "'speed':%s,'track':%s,'hdop':%s,'satsUsed':%s,'quality':'gps',"
                + "'protocol':'nmea','boot':'5eed0ff11e0b','seq':%s}")
            .formatted(
                time.toString().replace("Z", ".000Z"),
                round(lat, 1e7),
                round(lon, 1e7),
                round(height, 10),
                round(height - 48, 10),
                round(speed, 1000),
                round(track, 100),
                round(0.9 + 0.3 * random.nextDouble(), 10),
                7 + random.nextInt(3),
                seq)
            .replace('\'', '"');
    return new Parcel("gps/backlog", true, json.getBytes(StandardCharsets.UTF_8), time);
  }

  private static double round(double value, double steps) {
    return Math.round(value * steps) / steps;
  }
}
