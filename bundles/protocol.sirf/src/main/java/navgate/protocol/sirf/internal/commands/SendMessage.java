package navgate.protocol.sirf.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.geodesy.Datums;

/** Sends any message once, since nothing says that it is safe to repeat. */
final class SendMessage {
  static final Command COMMAND = new Command(Portable.SEND_MESSAGE, SendMessage::run);

  private static final int SATELLITES = 32;

  /** The ID of each poll's answer. */
  private static final Map<String, String> ANSWERS =
      Map.ofEntries(
          Map.entry("132", "6"),
          Map.entry("144", "7"),
          Map.entry("146", "14"),
          Map.entry("147", "15"),
          Map.entry("152", "19"),
          Map.entry("168", "43"),
          Map.entry("172.6", "48.6"),
          Map.entry("172.7", "48.7"),
          Map.entry("182", "123"),
          Map.entry("184", "121"),
          Map.entry("186", "122"),
          Map.entry("187", "124"),
          Map.entry("189", "125"),
          Map.entry("191", "126"),
          Map.entry("193", "127"),
          Map.entry("232.2", "56.3"));

  private SendMessage() {}

  private static Reply run(Arguments arguments, Conversation receiver) throws CommandException {
    Message message = Portable.message(arguments, receiver);
    String id = Request.idOf(receiver, message);
    Request request = Request.of(receiver, message);
    String answerId =
        isSendNow(id, message.fields())
            ? Plain.text(message.fields(), "messageId")
            : ANSWERS.get(id);
    if (answerId == null) {
      request.askOnce(
          answer -> request.isAck(answer) || isExtendedAck(request, answer), request.patience());
      noteDatum(id, message.fields(), receiver);
      return Reply.confirmed();
    }
    int most = id.equals("146") || id.equals("147") ? SATELLITES : 1;
    List<Map<String, Object>> answers =
        request.collect(answer -> answer.id().equals(answerId), most).stream()
            .map(SendMessage::toPlain)
            .toList();
    return Reply.confirmed(Map.of("answers", answers));
  }

  /** In this mode, given by name or code, MID 166 polls any message. */
  private static boolean isSendNow(String id, Map<String, Object> fields) {
    return id.equals("166") && List.of("sendNow", "1").contains(Plain.text(fields, "mode"));
  }

  /** Extended ephemeris messages have an acknowledgment of their own. */
  private static boolean isExtendedAck(Request request, Message answer) {
    return answer.name().equals("extendedEphemerisAck")
        && Plain.integer(answer.fields(), "ackId") == request.mid();
  }

  /** Positions would be shifted wrongly if a datum set in this way went unnoticed. */
  private static void noteDatum(String id, Map<String, Object> fields, Conversation receiver) {
    if (id.equals("196")) {
      Datums.nameOf(Datums.Numbering.UBLOX, (int) Plain.integer(fields, "datum"))
          .ifPresent(receiver::assumeDatum);
    } else if (Plain.isSet(Plain.group(fields, "reset"), "factoryReset")) {
      receiver.assumeDatum("wgs84");
    }
  }

  private static Map<String, Object> toPlain(Message answer) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("id", answer.id());
    plain.put("name", answer.name());
    plain.put("fields", answer.fields());
    if (!answer.derived().isEmpty()) {
      plain.put("derived", answer.derived());
    }
    return plain;
  }
}
