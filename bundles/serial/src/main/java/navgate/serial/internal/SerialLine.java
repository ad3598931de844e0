package navgate.serial.internal;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;

/** An open serial device. */
final class SerialLine implements Port {
  private final SerialPort port;

  private final Runnable afterClose;

  private final boolean bluetooth;

  SerialLine(SerialPort port, boolean bluetooth, Runnable afterClose) {
    this.bluetooth = bluetooth;
    this.afterClose = afterClose;
    this.port = port;
  }

  static boolean apply(SerialPort port, LineSettings line) {
    int parity =
        switch (line.framing()) {
          case EIGHT_EVEN -> SerialPort.EVEN_PARITY;
          case EIGHT_ODD -> SerialPort.ODD_PARITY;
          default -> SerialPort.NO_PARITY;
        };
    return port.setComPortParameters(line.baud(), 8, SerialPort.ONE_STOP_BIT, parity);
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    int count = port.readBytes(buffer, buffer.length);
    if (count < 0) {
      // isOpen() stays true after an unplug, and every later read fails at once.
      throw new IOException("the device was unplugged");
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw new IOException("writing failed (errno " + port.getLastErrorCode() + ")");
    }
  }

  @Override
  public boolean hasSpeed() {
    return !bluetooth;
  }

  @Override
  public boolean isWritable() {
    return !bluetooth;
  }

  @Override
  public void configure(LineSettings line) {
    // A UART that refuses a setting keeps its last one. Then nothing new is heard, which is enough.
    apply(port, line);
    port.flushIOBuffers();
  }

  @Override
  public void close() {
    port.closePort();
    afterClose.run();
  }
}
