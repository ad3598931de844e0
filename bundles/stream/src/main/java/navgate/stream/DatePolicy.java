package navgate.stream;

import java.time.InstantSource;
import java.time.LocalDate;
import java.util.Optional;

/**
 * How to settle dates that a receiver leaves open or gets wrong by 1024 weeks.
 *
 * @param notBefore the earliest possible day; without one, dates are taken as stated
 * @param clock only consulted for a ten-bit week that nothing else gives an era
 */
public record DatePolicy(Optional<LocalDate> notBefore, InstantSource clock) {
  public static DatePolicy asStated(InstantSource clock) {
    return new DatePolicy(Optional.empty(), clock);
  }

  public static DatePolicy notBefore(LocalDate day) {
    return new DatePolicy(Optional.of(day), InstantSource.system());
  }
}
