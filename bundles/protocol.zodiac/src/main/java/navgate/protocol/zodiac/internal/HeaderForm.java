package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Declaration;
import navgate.codec.Envelope.Packet;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A request for the message of a frame's ID, or a reply to it, which the header's flag word makes.
 * So that it can be declared like any message, the header is spread into a payload: the ID, then a
 * byte for each flag and for the identifier, then any data words.
 */
enum HeaderForm {
  QUERY(0x0800, "Asks for a message once"),
  DISCONNECT(0x8000, "Stops a message; ID 65535 stops all"),
  CONNECT(0x4000, "Starts a message on its present schedule"),
  LOG(0x2000, "Sets a message's schedule"),
  ACK(0x0200, "The receiver accepted a message"),
  NAK(0x0100, "The receiver refused a message");

  private static final int REQUEST = 0x0400;
  private static final int IDENTIFIER = 0x003F;
  private static final int LOG_DATA_LENGTH = 6;

  /** A field that is true when all these bits are set. */
  private record Flag(String name, int mask) {}

  private final int bit;
  private final String summary;

  HeaderForm(int bit, String summary) {
    this.bit = bit;
    this.summary = summary;
  }

  /** Null for a message with data, and for flags that make no sense. */
  static @Nullable HeaderForm of(int flags, int dataLength) {
    if (dataLength > 0) {
      return LOG.isIn(flags) && dataLength == LOG_DATA_LENGTH ? LOG : null;
    }
    HeaderForm reply = ACK.isIn(flags) == NAK.isIn(flags) ? null : ACK.isIn(flags) ? ACK : NAK;
    // Beside the request bit, those two only choose the replies that are wanted.
    if (reply != null && (flags & REQUEST) == 0) {
      return reply;
    }
    return Stream.of(QUERY, DISCONNECT, CONNECT)
        .filter(form -> form.isIn(flags))
        .findFirst()
        .orElse(reply);
  }

  static Optional<HeaderForm> withId(String id) {
    return Stream.of(values()).filter(form -> form.id().equals(id)).findFirst();
  }

  static List<Declaration<Layout>> declarations() {
    return Stream.of(values()).map(HeaderForm::declaration).toList();
  }

  /** Makes this form of a frame's packet. Bits that no field stands for stay in its header. */
  Packet spread(int messageId, int flagWord, ByteView data) {
    ByteBuffer payload = ByteBuffer.allocate(spreadLength()).order(ByteOrder.LITTLE_ENDIAN);
    payload.putShort((short) messageId);
    int explained = bit | IDENTIFIER;
    for (Flag flag : flags()) {
      boolean set = (flagWord & flag.mask()) == flag.mask();
      payload.put((byte) (set ? 1 : 0));
      explained |= set ? flag.mask() : 0;
    }
    payload.put((byte) (flagWord & IDENTIFIER)).put(data.copy());
    return new Packet(
        id(), ZodiacEnvelope.header(flagWord & ~explained), ByteView.of(payload.array()));
  }

  /** Undoes {@link #spread}. */
  Packet gather(ByteView payload, int otherFlags) throws InvalidMessageException {
    if (payload.length() != spreadLength()) {
      throw new InvalidMessageException(id() + " holds its fields and no other bytes");
    }
    int flagWord = bit | otherFlags;
    int at = Short.BYTES;
    for (Flag flag : flags()) {
      flagWord |= payload.u8(at++) == 0 ? 0 : flag.mask();
    }
    flagWord |= payload.u8(at++) & IDENTIFIER;
    return new Packet(
        Integer.toString(payload.u16LittleEndian(0)),
        ZodiacEnvelope.header(flagWord),
        new ByteView().wrap(payload, at, payload.length() - at));
  }

  private Declaration<Layout> declaration() {
    List<Field> fields = new ArrayList<>();
    fields.add(u16("messageId"));
    flags().forEach(flag -> fields.add(u8(flag.name()).bool().orElse(false)));
    fields.add(u8("identifier").range(0, IDENTIFIER).orElse(0));
    if (this == LOG) {
      fields.add(u16("trigger").names("onTime", "onUpdate").orElse("onTime"));
      fields.add(u16("interval").unit("s").orElse(1));
      fields.add(u16("offset").unit("s").range(0, 60).orElse(0));
    }
    Layout layout = Layout.littleEndian(fields.toArray(Field[]::new));
    String cited = summary + " (section 1.2.4)";
    return this == ACK || this == NAK
        ? output(id(), id(), cited, layout)
        : input(id(), id(), cited, layout);
  }

  private List<Flag> flags() {
    Flag ack = new Flag("requestAck", REQUEST | ACK.bit);
    Flag nak = new Flag("requestNak", REQUEST | NAK.bit);
    return switch (this) {
      case QUERY, CONNECT, DISCONNECT -> List.of(ack, nak);
      case LOG ->
          List.of(
              new Flag("connect", CONNECT.bit), new Flag("disconnect", DISCONNECT.bit), ack, nak);
      case ACK, NAK -> List.of();
    };
  }

  private int spreadLength() {
    return Short.BYTES + flags().size() + 1 + (this == LOG ? LOG_DATA_LENGTH : 0);
  }

  private boolean isIn(int flags) {
    return (flags & bit) != 0;
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
