package navgate.protocol.zodiac.internal.commands;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navgate.api.command.Command;
import navgate.api.message.Message;
import navgate.protocol.zodiac.internal.ZodiacProtocol;

/** What the gateway can send to a receiver that speaks binary. */
public final class BinaryCommands {
  private static final int MAX_RTCM_BYTES = 64;

  private final Numbering rtcmNumbering = new Numbering();
  private final Requests requests = new Requests();

  public List<Command> commands() {
    PortCommands port = new PortCommands(requests);
    return Stream.of(
            new ReceiverCommands(requests).commands(),
            new SettingCommands(requests).commands(),
            List.of(port.setBaud(), port.setProtocol()),
            new MessageCommands(requests).commands())
        .flatMap(List::stream)
        .toList();
  }

  /** 1351 holds whole words, so an odd byte waits for the next. */
  public Optional<Message> corrections(ByteBuffer rtcm) {
    byte[] data = new byte[Math.min(rtcm.remaining(), MAX_RTCM_BYTES) & ~1];
    if (data.length == 0) {
      return Optional.empty();
    }
    rtcm.get(data);
    return Optional.of(
        Message.named(
            ZodiacProtocol.NAME,
            "rtcmData",
            Map.of("sequence", rtcmNumbering.next(), "data", HexFormat.of().formatHex(data))));
  }
}
