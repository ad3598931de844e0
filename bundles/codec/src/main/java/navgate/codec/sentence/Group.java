package navgate.codec.sentence;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** Fields in sequence, shown as one object. */
final class Group extends Field {
  final List<Field> members;

  Group(String name, List<Field> members) {
    super(name);
    this.members = members;
  }

  @Override
  int width() {
    return members.stream().mapToInt(Field::width).sum();
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.GROUP).withMembers(infos(members));
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    Map<String, Object> values = new LinkedHashMap<>();
    int cell = first;
    for (Field member : members) {
      Object value = member.read(cells, cell, member.width());
      if (value != null) {
        values.put(member.name, value);
      }
      cell += member.width();
    }
    return values.isEmpty() ? null : Collections.unmodifiableMap(values);
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    if (!(value instanceof Map<?, ?> values)) {
      throw Values.refusal(path, info(), value);
    }
    Values.requireKnown(path + ".", values, infos(members));
    StringJoiner text = new StringJoiner(",");
    for (Field member : members) {
      text.add(member.write(path + "." + member.name, values.get(member.name)));
    }
    return text.toString();
  }
}
