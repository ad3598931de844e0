package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.terminatedText;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** The messages that ask a question and change nothing. */
final class PollMessages {
  private static final Layout POLL = Layout.bigEndian(reserved(1));

  private static final Layout DUMP =
      Layout.bigEndian(
          u8("elements").range(1, 255).orElse(1),
          u32("address"),
          u8("memberCount").count(),
          u8("memberSizes").oneOf(1, 2, 4, 8).repeatedBy("memberCount"),
          terminatedText("header"),
          terminatedText("format"),
          terminatedText("trailer"));

  private PollMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input(
                "131",
                "dumpMemory",
                "Asks for formatted memory contents, sent as MID 10 (Table 2-11)",
                DUMP)
            .only(SIRF_GSW),
        input("132", "pollVersion", "Asks for MID 6 (Table 2-13)", POLL),
        input("144", "pollClockStatus", "Asks for MID 7 (Table 2-29)", POLL),
        input("152", "pollNavigationParameters", "Asks for MID 19 (Table 2-41)", POLL)
            .only(SIRF_GSW, UBLOX_TIM, UBLOX_MS1),
        input(
                "168",
                "pollCommandParameters",
                "Asks for what an input message last set, sent as MID 43 (Table 2-45)",
                Layout.bigEndian(
                    u8("messageId").oneOf(128, 133, 136, 137, 138, 139, 140, 143, 151)))
            .only(SIRF_GSW));
  }
}
