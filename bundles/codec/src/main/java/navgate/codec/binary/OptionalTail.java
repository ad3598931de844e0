package navgate.codec.binary;

import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;

/** Fields of a fixed size that are there only if the payload is long enough. */
final class OptionalTail extends Field {
  final Group members;

  OptionalTail(Group members) {
    if (members.size() == VARIABLE) {
      throw new IllegalArgumentException("an optional tail must have a fixed size");
    }
    this.members = members;
  }

  @Override
  int size() {
    return VARIABLE;
  }

  @Override
  List<FieldInfo> infos() {
    return members.info().members().stream().map(FieldInfo::optional).toList();
  }

  @Override
  void skip(Input in) {
    if (in.remaining() >= members.size()) {
      members.skip(in);
    }
  }

  @Override
  void read(Input in, String prefix, Map<String, Object> group) {
    if (in.remaining() >= members.size()) {
      int valuesBefore = group.size();
      members.readMembers(in, prefix, group);
      if (group.size() == valuesBefore) {
        // Only reserved zeros: no value would tell encoding that the tail was there.
        in.giveBack(members.size());
      }
    }
  }

  @Override
  void write(Output out, String prefix, Map<?, ?> group) throws InvalidMessageException {
    if (infos().stream().anyMatch(info -> group.containsKey(info.name()))) {
      members.writeMembers(out, prefix, group);
    }
  }
}
