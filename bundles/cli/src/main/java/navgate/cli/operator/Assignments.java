package navgate.cli.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.cli.WrongUsage;
import navgate.json.InvalidJsonException;
import navgate.json.Json;

/** Turns {@code key=value} words into a request's arguments. A dotted key nests. */
final class Assignments {
  private Assignments() {}

  static Map<String, Object> parse(List<String> words) {
    Map<String, Object> arguments = new LinkedHashMap<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      String key = word.substring(0, Math.max(equals, 0));
      List<String> path = List.of(key.split("\\.", -1));
      if (path.contains("")) {
        throw new WrongUsage("write each argument as key=value, such as degrees=15.5");
      }
      if (path.size() >= Json.MAX_DEPTH) {
        throw new WrongUsage("a key can have at most " + (Json.MAX_DEPTH - 1) + " parts");
      }
      Map<String, Object> parent = arguments;
      for (String name : path.subList(0, path.size() - 1)) {
        parent =
            Json.object(parent.computeIfAbsent(name, absent -> new LinkedHashMap<>()))
                .orElseThrow(() -> new WrongUsage(name + " is given twice"));
      }
      if (parent.put(path.get(path.size() - 1), typed(word.substring(equals + 1))) != null) {
        throw new WrongUsage(key + " is given twice");
      }
    }
    return arguments;
  }

  private static Object typed(String text) {
    try {
      Object value = Json.parse(text.getBytes(UTF_8));
      // JSON cannot carry infinity, and the argument would vanish.
      return value instanceof Double number && number.isInfinite() ? text : value;
    } catch (InvalidJsonException e) {
      return text;
    }
  }
}
