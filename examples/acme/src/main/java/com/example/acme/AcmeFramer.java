package com.example.acme;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;

/** Finds frames: {@code AC 3E}, ID, length, payload, and a CRC-32 of ID, length and payload. */
final class AcmeFramer implements Framer {
  private static final int ID_AT = 2;
  private static final int LENGTH_AT = 3;
  private static final int PAYLOAD_AT = 4;
  private static final int CRC_LENGTH = 4;

  static int id(ByteView frame) {
    return frame.u8(ID_AT);
  }

  static ByteBuffer payload(ByteView frame) {
    return ByteBuffer.wrap(frame.copy(PAYLOAD_AT, frame.length() - CRC_LENGTH));
  }

  @Override
  public boolean canStartWith(int firstByte) {
    return firstByte == 0xAC;
  }

  @Override
  public int scan(ByteView bytes, boolean atEnd) {
    if (bytes.length() > 1 && bytes.u8(1) != 0x3E) {
      return NO_FRAME;
    }
    if (bytes.length() < PAYLOAD_AT) {
      return NEED_MORE;
    }
    int crcAt = PAYLOAD_AT + bytes.u8(LENGTH_AT);
    int length = crcAt + CRC_LENGTH;
    if (bytes.length() < length) {
      return NEED_MORE;
    }
    CRC32 crc = new CRC32();
    crc.update(bytes.copy(ID_AT, crcAt));
    int stated = ByteBuffer.wrap(bytes.copy(crcAt, length)).getInt();
    return stated == (int) crc.getValue() ? length : DAMAGED;
  }
}
