package navgate.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The client's side of RFC 6455, as byte streams. Paho's own allocates whatever length a frame
 * states, loses its place when a frame stalls for a second, and answers no ping.
 */
final class WebSocket {
  private static final String ACCEPT_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final int MAX_RESPONSE_BYTES = 16 * 1024;
  private static final int CHUNK_BYTES = 8192;
  private static final int BINARY = 2;
  private static final int CLOSE = 8;
  private static final int PING = 9;
  private static final int PONG = 10;

  private final SecureRandom random = new SecureRandom();
  private final DataInputStream in;
  private final OutputStream out;
  private long leftInFrame;

  WebSocket(InputStream in, OutputStream out) {
    this.in = new DataInputStream(in);
    this.out = out;
  }

  void handshake(BrokerAddress broker) throws IOException, GeneralSecurityException {
    String key = Base64.getEncoder().encodeToString(randomBytes(16));
    String request =
        String.join(
            "\r\n",
            "GET " + broker.resource() + " HTTP/1.1",
            "Host: " + broker.authority(),
            "Upgrade: websocket",
            "Connection: Upgrade",
            "Sec-WebSocket-Key: " + key,
            "Sec-WebSocket-Protocol: mqtt",
            "Sec-WebSocket-Version: 13",
            "\r\n");
    out.write(request.getBytes(UTF_8));
    String response = response();
    byte[] digest =
        MessageDigest.getInstance("SHA-1").digest((key + ACCEPT_SUFFIX).getBytes(UTF_8));
    Matcher statusLine = Pattern.compile("HTTP/\\S+ (\\d{3})").matcher(response);
    String status = statusLine.lookingAt() ? statusLine.group(1) : "missing";
    if (!status.equals("101") || !response.contains(Base64.getEncoder().encodeToString(digest))) {
      String problem = "the server did not open a WebSocket (HTTP status " + status + ")";
      throw status.matches("40[13]")
          ? BrokerException.refusal(problem)
          : new BrokerException(problem);
    }
  }

  private String response() throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.length() < MAX_RESPONSE_BYTES && text.indexOf("\r\n\r\n", text.length() - 4) < 0) {
      text.append((char) in.readUnsignedByte());
    }
    return text.toString();
  }

  InputStream input() {
    return new ChunkedInput() {
      @Override
      byte[] next() throws IOException {
        return nextData();
      }
    };
  }

  OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        send(BINARY, new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        int end = offset + length;
        for (int from = offset; from < end; from += CHUNK_BYTES) {
          send(BINARY, Arrays.copyOfRange(bytes, from, Math.min(end, from + CHUNK_BYTES)));
        }
      }
    };
  }

  /** MQTT takes no notice of where frames end, so continuations are like any other data. */
  private byte[] nextData() throws IOException {
    while (leftInFrame == 0) {
      int opcode = in.readUnsignedByte() & 0x0F;
      leftInFrame = frameLength();
      if (opcode == CLOSE) {
        throw new EOFException();
      } else if (opcode == PING) {
        send(PONG, take());
      } else if (opcode == PONG) {
        take();
      }
    }
    return take();
  }

  private long frameLength() throws IOException {
    int first = in.readUnsignedByte();
    long length = first == 127 ? in.readLong() : first == 126 ? in.readUnsignedShort() : first;
    if (first > 127 || length < 0) {
      throw new BrokerException("the server sent a malformed WebSocket frame");
    }
    return length;
  }

  private byte[] take() throws IOException {
    byte[] data = new byte[(int) Math.min(leftInFrame, CHUNK_BYTES)];
    in.readFully(data);
    leftInFrame -= data.length;
    return data;
  }

  private synchronized void send(int opcode, byte[] data) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(8 + data.length).put((byte) (0x80 | opcode));
    if (data.length < 126) {
      frame.put((byte) (0x80 | data.length));
    } else {
      frame.put((byte) (0x80 | 126)).putShort((short) data.length);
    }
    byte[] mask = randomBytes(4);
    frame.put(mask);
    for (int i = 0; i < data.length; i++) {
      frame.put((byte) (data[i] ^ mask[i % 4]));
    }
    out.write(frame.array(), 0, frame.position());
  }

  private byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }
}
