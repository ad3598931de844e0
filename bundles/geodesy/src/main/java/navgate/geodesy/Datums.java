package navgate.geodesy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The datums that receivers can be set to, from {@code datums.tsv}. */
public final class Datums {
  /** Each maker numbers the datums in its own way. */
  public enum Numbering {
    UBLOX(5),
    AXIOM(6),
    ZODIAC(7);

    private final int column;

    Numbering(int column) {
      this.column = column;
    }
  }

  private static final Map<String, Datum> BY_NAME = new TreeMap<>();
  private static final Map<Numbering, SortedMap<Integer, String>> NAMES =
      new EnumMap<>(Numbering.class);

  static {
    Map<String, Ellipsoid> ellipsoids = new HashMap<>();
    for (String[] row : rows("ellipsoids.tsv")) {
      ellipsoids.put(row[0], new Ellipsoid(Double.parseDouble(row[1]), Double.parseDouble(row[2])));
    }
    for (String[] row : rows("datums.tsv")) {
      Ecef shift =
          new Ecef(Integer.parseInt(row[2]), Integer.parseInt(row[3]), Integer.parseInt(row[4]));
      BY_NAME.put(row[0], new Datum(row[0], Objects.requireNonNull(ellipsoids.get(row[1])), shift));
      for (Numbering numbering : Numbering.values()) {
        for (String code : row[numbering.column].split(",", -1)) {
          if (!code.equals("-")) {
            names(numbering).put(Integer.valueOf(code), row[0]);
          }
        }
      }
    }
  }

  private Datums() {}

  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  private static SortedMap<Integer, String> names(Numbering numbering) {
    return NAMES.computeIfAbsent(numbering, first -> new TreeMap<>());
  }

  public static Optional<Datum> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  public static Optional<String> nameOf(Numbering numbering, int code) {
    return Optional.ofNullable(names(numbering).get(code));
  }

  /** The lowest code, where a maker lists one datum under several. */
  public static Optional<Integer> codeOf(Numbering numbering, String name) {
    return names(numbering).entrySet().stream()
        .filter(entry -> entry.getValue().equals(name))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** What is wrong with a name, if anything, with the names that were perhaps meant. */
  public static Optional<String> objection(String name) {
    if (BY_NAME.containsKey(name)) {
      return Optional.empty();
    }
    String start = name.substring(0, Math.min(4, name.length())).toLowerCase(Locale.ROOT);
    String similar =
        names().stream()
            .filter(known -> known.startsWith(start))
            .limit(8)
            .collect(Collectors.joining(", "));
    return Optional.of(
        "must be a datum's name, such as " + (similar.isEmpty() ? "wgs84, tokyo-japan" : similar));
  }

  private static List<String[]> rows(String resource) {
    try (InputStream in = Objects.requireNonNull(Datums.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
