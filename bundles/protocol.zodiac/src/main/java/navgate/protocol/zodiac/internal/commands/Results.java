package navgate.protocol.zodiac.internal.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.protocol.zodiac.internal.Health;

/** The replies that read the same whether the answer was binary or a sentence. */
final class Results {
  private Results() {}

  static Reply version(FieldValues receiverId) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("firmware", receiverId.text("version"));
    result.put("firmwareDate", receiverId.text("date"));
    return Reply.confirmed(result);
  }

  static Reply selfTest(Message results) {
    FieldValues values = FieldValues.of(results);
    Map<String, Boolean> parts =
        Health.passed(
            Health.TESTED_PARTS.stream()
                .mapToInt(part -> values.integer("failures." + part))
                .toArray());
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("passed", !parts.isEmpty() && !parts.containsValue(false));
    result.put("selfTest", parts);
    return Reply.confirmed(result);
  }
}
