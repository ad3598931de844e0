package navgate.protocol.sirf.internal.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Dialects;
import navgate.protocol.sirf.internal.Examples;

/** Shorthand for this package's tests. */
final class RawExamples {
  private RawExamples() {}

  static Message gsw(String payload) throws InvalidMessageException {
    return Examples.decode(Dialects.SIRF_GSW, payload);
  }

  static void assertNear(
      Map<String, Object> values, String name, double expected, double tolerance) {
    assertThat(new Decoded(values).number(name)).as(name).isCloseTo(expected, within(tolerance));
  }
}
