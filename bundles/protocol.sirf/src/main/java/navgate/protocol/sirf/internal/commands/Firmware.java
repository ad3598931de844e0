package navgate.protocol.sirf.internal.commands;

import java.util.List;
import java.util.Optional;
import navgate.protocol.sirf.internal.Dialects;

/** What is known of a receiver's family. An unknown one gets only what every family takes. */
record Firmware(Optional<String> dialect) {
  boolean is(String... dialects) {
    return dialect.filter(List.of(dialects)::contains).isPresent();
  }

  /** SiRFstar II or later, which has more messages and wider ranges. */
  boolean isAfterSirfStar1() {
    return is(Dialects.SIRF_GSW, Dialects.UBLOX_TIM);
  }
}
