package navgate.codec.binary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;

/** Fields in sequence, shown as one object. */
public final class Group extends ValueField {
  private final List<Field> members;
  private final int size;

  Group(String name, List<Field> declared) {
    super(name);
    members = numberReserved(declared);
    boolean fixed = members.stream().allMatch(member -> member.size() != VARIABLE);
    size = fixed ? members.stream().mapToInt(Field::size).sum() : VARIABLE;
  }

  private static List<Field> numberReserved(List<Field> declared) {
    int seen = 0;
    List<Field> numbered = new ArrayList<>();
    for (Field field : declared) {
      if (field instanceof Reserved) {
        seen++;
        numbered.add(new Reserved("reserved" + seen, field.size()));
      } else {
        numbered.add(field);
      }
    }
    return List.copyOf(numbered);
  }

  @Override
  int size() {
    return size;
  }

  @Override
  boolean hasConstant() {
    return members.stream().anyMatch(Field::hasConstant);
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.GROUP)
        .withMembers(members.stream().flatMap(member -> member.infos().stream()).toList());
  }

  @Override
  Reader locate(List<String> path, Reader.Place place) {
    Reader.Place next = place;
    for (Field member : members) {
      if (member instanceof ValueField field && path.indexOf(field.name) == 0) {
        return field.locate(path.subList(1, path.size()), next);
      }

      if (member.size() == VARIABLE) {
        break;
      }
      next = next.after(member.size());
    }
    return super.locate(path, place);
  }

  @Override
  void skip(Input in) {
    for (Field member : members) {
      member.skip(in);
    }
  }

  @Override
  Object readValue(Input in, String path) {
    Map<String, Object> values = new LinkedHashMap<>();
    readMembers(in, path + ".", values);
    return Collections.unmodifiableMap(values);
  }

  void readMembers(Input in, String prefix, Map<String, Object> values) {
    for (Field member : members) {
      member.read(in, prefix, values);
    }
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    if (!(value instanceof Map<?, ?> values)) {
      throw Values.refusal(path, info(), value);
    }
    Values.requireKnown(path + ".", values, info().members());
    writeMembers(out, path + ".", values);
  }

  void writeMembers(Output out, String prefix, Map<?, ?> values) throws InvalidMessageException {
    for (Field member : members) {
      member.write(out, prefix, values);
    }
  }
}
