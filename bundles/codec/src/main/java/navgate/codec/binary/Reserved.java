package navgate.codec.binary;

import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;

/** Bytes that the manual reserves: shown only when a receiver sends something other than zero. */
final class Reserved extends Field {
  private final Blob bytes;
  private final String zeros;

  Reserved(String name, int size) {
    bytes = Fields.bytes(name, size);
    zeros = "00".repeat(size);
  }

  @Override
  int size() {
    return bytes.size();
  }

  @Override
  List<FieldInfo> infos() {
    return List.of(bytes.info().optional());
  }

  @Override
  void read(Input in, String prefix, Map<String, Object> group) {
    bytes.read(in, prefix, group);
    group.remove(bytes.name, zeros);
  }

  @Override
  void write(Output out, String prefix, Map<?, ?> group) throws InvalidMessageException {
    bytes.write(out, prefix, group.containsKey(bytes.name) ? group : Map.of(bytes.name, zeros));
  }
}
