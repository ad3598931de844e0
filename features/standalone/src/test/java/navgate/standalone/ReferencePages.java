package navgate.standalone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import navgate.api.message.Direction;
import navgate.api.message.FieldInfo;
import navgate.api.message.MessageInfo;

/** Makes the pages under {@code docs/messages} from the catalogues. */
final class ReferencePages {
  private ReferencePages() {}

  /** Each page's text by its file name. */
  static Map<String, String> of(List<MessageInfo> messages) {
    Map<String, List<MessageInfo>> pages = new TreeMap<>();
    for (MessageInfo message : messages) {
      pages
          .computeIfAbsent(
              message.protocol() + "-" + message.direction() + ".md", name -> new ArrayList<>())
          .add(message);
    }
    Map<String, String> texts = new TreeMap<>();
    pages.forEach((name, listed) -> texts.put(name, page(listed)));
    return texts;
  }

  private static String page(List<MessageInfo> messages) {
    MessageInfo any = messages.get(0);
    StringBuilder page = new StringBuilder();
    page.append(
        "# `%s`: messages %s the receiver\n\n"
            .formatted(any.protocol(), any.direction() == Direction.IN ? "to" : "from"));
    page.append(
        "Generated from the declarations; [Messages](../messages.md) says how to read and update it.\n");
    for (MessageInfo message :
        messages.stream().sorted(Comparator.comparing(ReferencePages::sortKey)).toList()) {
      page.append("\n## %s `%s`\n\n%s.".formatted(message.id(), message.name(), message.summary()));
      if (!message.dialects().isEmpty()) {
        page.append(" Only in `").append(String.join("`, `", message.dialects())).append("`.");
      }
      page.append(
          message.fields().isEmpty()
              ? " It has no fields.\n"
              : "\n\n| field | value |\n| --- | --- |\n");
      message.fields().forEach(field -> rows(page, field.name(), field));
    }
    return page.toString();
  }

  private static String sortKey(MessageInfo message) {
    return Pattern.compile("\\d+")
        .matcher(message.id())
        .replaceAll(number -> "%05d".formatted(Integer.valueOf(number.group())));
  }

  private static void rows(StringBuilder page, String path, FieldInfo field) {
    String optional = field.required() ? "" : " (optional)";
    if (field.type() == FieldInfo.Type.GROUP) {
      List<String> flags =
          field.members().stream()
              .filter(ReferencePages::isFlag)
              .map(m -> "`" + m.name() + "`")
              .toList();
      if (!flags.isEmpty()) {
        page.append("| `%s` | flags %s |\n".formatted(path, String.join(", ", flags)));
      }
      field.members().stream()
          .filter(m -> !isFlag(m))
          .forEach(m -> rows(page, path + "." + m.name(), m));
    } else if (field.type() == FieldInfo.Type.LIST) {
      page.append("| `%s` | %s%s |\n".formatted(path, field.expectation(), optional));
      rows(page, path + "[]", field.members().get(0));
    } else {
      String unit = field.expectation().endsWith(field.unit()) ? "" : ", in " + field.unit();
      page.append("| `%s` | %s%s%s |\n".formatted(path, field.expectation(), unit, optional));
    }
  }

  private static boolean isFlag(FieldInfo field) {
    return field.type() == FieldInfo.Type.BOOLEAN && !field.required();
  }
}
