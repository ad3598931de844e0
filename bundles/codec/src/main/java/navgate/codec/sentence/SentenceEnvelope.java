package navgate.codec.sentence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * The start character, address and checksum of a sentence. The ID is the address without its
 * talker: {@code GGA}, {@code PSRF161}. The payload is the fields, each with the comma before it.
 *
 * <p>The header holds what differs from {@code $GP...*HH}: {@code start}, {@code talker} and {@code
 * checksum}, which is {@code none} or the digits as they were spelled.
 */
public final class SentenceEnvelope implements Envelope {
  private static final String START = "start";
  private static final String TALKER = "talker";
  private static final String CHECKSUM = "checksum";
  private static final String USUAL_START = "$";
  private static final String USUAL_TALKER = "GP";
  private static final String NO_CHECKSUM = "none";
  private static final Pattern STARTS = Pattern.compile("[$!]");
  private static final Pattern TALKERS = Pattern.compile("([A-Z0-9]{2})?");
  private static final Pattern IDS =
      Pattern.compile("[A-Z0-9]{" + Syntax.MIN_ADDRESS + "," + Syntax.MAX_ADDRESS + "}");

  @Override
  public Packet open(ByteView frame) {
    int addressEnd = Syntax.addressEnd(frame);
    int idStart = Syntax.idStart(frame, addressEnd);
    int payloadEnd = Syntax.payloadEnd(frame);
    String id = frame.text(idStart, addressEnd);
    Map<String, Object> header = new LinkedHashMap<>();
    putUnusual(header, START, frame.text(0, 1), USUAL_START);
    putUnusual(header, TALKER, frame.text(1, idStart), usualTalker(id));
    putUnusual(
        header,
        CHECKSUM,
        Syntax.hasChecksum(frame) ? frame.text(payloadEnd + 1, frame.length()) : NO_CHECKSUM,
        checksum(frame.text(1, payloadEnd)));
    return new Packet(id, header, new ByteView().wrap(frame, addressEnd, payloadEnd - addressEnd));
  }

  /** Builds a sentence, with CR LF at its end. */
  @Override
  public byte[] seal(Packet packet) throws InvalidMessageException {
    Map<String, Object> header = packet.header();
    String id = require("id", packet.id(), IDS, "an address such as GGA or PSRF161");
    String start = require(START, header.getOrDefault(START, USUAL_START), STARTS, "$ or !");
    String talker =
        require(TALKER, header.getOrDefault(TALKER, usualTalker(id)), TALKERS, "two capitals");
    String payload = packet.payload().text(0, packet.payload().length());
    boolean delimited =
        payload.isEmpty()
            || payload.startsWith(",")
            || (Syntax.mayRunOn(id) && !Syntax.isAddressCharacter(payload.charAt(0)));
    if (!Syntax.isPayload(payload) || !delimited) {
      throw new InvalidMessageException(
          "payload must be printable ASCII without $ or *, and start with a comma");
    }
    String body = talker + id + payload;
    String sentence = start + body + ending(checksum(body), header.get(CHECKSUM));
    if (sentence.length() > Syntax.MAX_LENGTH) {
      throw new InvalidMessageException(
          "a sentence can have " + Syntax.MAX_LENGTH + " characters, not " + sentence.length());
    }
    return (sentence + "\r\n").getBytes(ISO_8859_1);
  }

  private static String ending(String checksum, @Nullable Object spelled) {
    if (NO_CHECKSUM.equals(spelled)) {
      return "";
    }
    return "*" + (spelled instanceof String s && s.equalsIgnoreCase(checksum) ? s : checksum);
  }

  private static String usualTalker(String id) {
    // CDTop's PCD is a whole address, though as short as a standard type.
    return id.length() == Syntax.TYPE_LENGTH && !id.startsWith("P") ? USUAL_TALKER : "";
  }

  private static String checksum(String body) {
    int sum = body.chars().reduce(0, (a, b) -> a ^ b);
    return HexFormat.of().withUpperCase().toHexDigits((byte) sum);
  }

  private static void putUnusual(
      Map<String, Object> header, String key, String value, String usual) {
    if (!value.equals(usual)) {
      header.put(key, value);
    }
  }

  private static String require(String name, Object value, Pattern form, String expectation)
      throws InvalidMessageException {
    if (value instanceof String text && form.matcher(text).matches()) {
      return text;
    }
    throw Field.refusal(name, expectation, value);
  }
}
