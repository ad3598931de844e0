package navgate.api.protocol;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.report.Dop;
import navgate.api.report.Hardware;
import navgate.api.report.Satellite;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a decoder says what each message states. The gateway merges the parts of an epoch into one
 * position, settles dates and leap seconds, and derives events. It copies what it is given, so a
 * decoder can reuse its {@link FixPart} and {@link Stamp}.
 */
@ProviderType
public interface Observations {
  void fix(FixPart part);

  /** A complete view. With an empty stamp it takes the time of the present epoch. */
  void sky(Stamp stamp, Map<Dop, Double> dops, List<Satellite> satellites);

  /** The facts that one message states. The gateway adds them to those it already has. */
  void hardware(Hardware facts);

  void event(String name, Map<String, Object> details);

  /** The receiver's firmware family, as configured or recognised. */
  Optional<String> dialect();

  /** Says that a message gave the firmware family away. A configured dialect still wins. */
  void recognise(String dialect);

  /** Says which datum the receiver is set to, for the parts that do not name one. */
  void datum(String name);

  /** Says that a power-saving receiver is going to sleep, and so deaf and silent, or has woken. */
  void sleeping(boolean asleep);
}
