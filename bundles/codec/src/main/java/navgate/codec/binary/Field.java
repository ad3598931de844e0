package navgate.codec.binary;

import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;

/** An entry of a layout's table. Fields are immutable; {@link Fields} makes them. */
public abstract class Field {
  static final int VARIABLE = -1;

  Field() {}

  /** The size in bytes, or {@link #VARIABLE}. */
  abstract int size();

  /** The named values that this entry adds to its group. */
  abstract List<FieldInfo> infos();

  /** Whether its bytes can show that a payload is some other message. */
  boolean hasConstant() {
    return false;
  }

  /** Moves past the entry without building values. */
  void skip(Input in) {
    in.skip(size());
  }

  abstract void read(Input in, String prefix, Map<String, Object> group);

  abstract void write(Output out, String prefix, Map<?, ?> group) throws InvalidMessageException;
}
