package navgate.packaging;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An object whose class lives inside the framework, and so is reached by reflection. */
record Foreign(Object value) {
  static Foreign create(Class<?> type, Object... arguments) throws ReflectiveOperationException {
    return new Foreign(
        Stream.of(type.getConstructors())
            .filter(each -> takes(each, arguments))
            .findFirst()
            .orElseThrow()
            .newInstance(arguments));
  }

  Foreign call(String name, Object... arguments) {
    Method method =
        Stream.of(value.getClass().getMethods())
            .filter(each -> each.getName().equals(name) && takes(each, arguments))
            .findFirst()
            .orElseThrow(() -> new AssertionError(value.getClass() + " has no such " + name));
    try {
      method.setAccessible(true);
      return new Foreign(method.invoke(value, arguments));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + " failed", e);
    }
  }

  /** The end of a chain of getters. */
  Object get(String... getters) {
    Foreign end = this;
    for (String getter : getters) {
      end = end.call(getter);
    }
    return end.value;
  }

  double number(String... getters) {
    return ((Number) get(getters)).doubleValue();
  }

  private static boolean takes(Executable code, Object[] arguments) {
    Class<?>[] types = code.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> arguments[i] == null || types[i].isInstance(arguments[i]));
  }
}
