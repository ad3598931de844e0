package navgate.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;

/**
 * Keeps from Paho the packets that would kill it: it allocates whatever length a packet states, and
 * its reader dies of some legal topics. If retained, either would strike at every connect.
 */
final class PacketFilter extends ChunkedInput {
  static final int MAX_BYTES = 256 * 1024;

  private static final int PUBLISH = 3;
  private static final Pattern UNREADABLE =
      Pattern.compile("[\\p{Cc}\\x{FDD0}-\\x{FDEF}\\x{FFFD}-\\x{10FFFF}]");

  private final DataInputStream in;

  PacketFilter(InputStream in) {
    this.in = new DataInputStream(in);
  }

  @Override
  byte[] next() throws IOException {
    int header = in.readUnsignedByte();
    int length = remainingLength();
    boolean publish = header >> 4 == PUBLISH;
    if (length > MAX_BYTES && !publish) {
      throw notMqtt();
    }
    byte[] body = new byte[Math.min(length, MAX_BYTES)];
    in.readFully(body);
    in.skipNBytes(length - body.length);
    if (publish) {
      tameTopic(body);
    }
    ByteArrayOutputStream packet = new ByteArrayOutputStream(body.length + 4);
    packet.write(header);
    int rest = body.length;
    for (; rest > 0x7F; rest >>= 7) {
      packet.write(rest | 0x80);
    }
    packet.write(rest);
    packet.writeBytes(body);
    return packet.toByteArray();
  }

  private int remainingLength() throws IOException {
    int length = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int digit = in.readUnsignedByte();
      length |= (digit & 0x7F) << shift;
      if (digit < 0x80) {
        return length;
      }
    }
    throw notMqtt();
  }

  private static void tameTopic(byte[] body) throws BrokerException {
    int end = body.length < 2 ? 2 : 2 + ByteBuffer.wrap(body).getChar();
    if (end > body.length) {
      throw notMqtt();
    }
    if (UNREADABLE.matcher(new String(body, 2, end - 2, UTF_8)).find()) {
      for (int i = 2; i < end; i++) {
        if (body[i] < ' ' || body[i] == 0x7F) {
          body[i] = '?';
        }
      }
    }
  }

  private static BrokerException notMqtt() {
    return new BrokerException("what the broker sent is not MQTT");
  }
}
