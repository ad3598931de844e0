package navgate.receiver.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.simulator.Framing;
import navgate.simulator.Uart;

/**
 * A serial line in virtual time. A host at another rate gets what a UART would make of the signal.
 */
final class Wire implements Port, Ticker {
  private static final int SLICE_MILLIS = 4;

  long now;
  Uart sender = Uart.at(4800);
  int intervalMillis = 1000;
  LongFunction<byte[]> burstAt = millis -> new byte[0];
  UnaryOperator<byte[]> answer = request -> new byte[0];

  /** Stands for a UART whose garbling is unlike the model's. */
  UnaryOperator<byte[]> whenGarbled = UnaryOperator.identity();

  boolean plugged = true;
  boolean bluetooth;
  boolean open;
  int opens;
  final List<Integer> ratesSet = new ArrayList<>();
  final ByteArrayOutputStream written = new ByteArrayOutputStream();
  private final Deque<Byte> sending = new ArrayDeque<>();
  private int hostRate;
  private long nextBurstAt = 500;
  private double credit;

  Port open(LineSettings line) throws PortException {
    opens++;
    if (!plugged) {
      throw PortException.absent("unplugged");
    }
    open = true;
    sending.clear();
    hostRate = bluetooth ? sender.baud() : line.baud();
    return this;
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    for (long deadline = now + READ_TIMEOUT_MILLIS; now < deadline; ) {
      if (!plugged) {
        throw new IOException("unplugged");
      }
      byte[] heard = Uart.at(hostRate).receive(nextSlice(), sender);
      if (heard.length > 0 && hostRate != sender.baud()) {
        heard = whenGarbled.apply(heard);
      }
      if (heard.length > 0) {
        System.arraycopy(heard, 0, buffer, 0, heard.length);
        return heard.length;
      }
    }
    return 0;
  }

  private byte[] nextSlice() {
    now += SLICE_MILLIS;
    if (now >= nextBurstAt) {
      if (sending.isEmpty()) {
        send(burstAt.apply(nextBurstAt));
      }
      nextBurstAt += intervalMillis * (1 + (now - nextBurstAt) / intervalMillis);
    }
    credit =
        sending.isEmpty()
            ? 0
            : credit + SLICE_MILLIS * sender.baud() / 1000.0 / sender.framing().length();
    byte[] slice = new byte[Math.min((int) credit, sending.size())];
    credit -= slice.length;
    for (int i = 0; i < slice.length; i++) {
      slice[i] = sending.remove();
    }
    return slice;
  }

  void send(byte[] bytes) {
    for (byte b : bytes) {
      sending.add(b);
    }
  }

  void sendAt(int baud) {
    sender = new Uart(baud, Framing.EIGHT_N1);
  }

  @Override
  public void write(byte[] bytes) {
    written.writeBytes(bytes);
    if (hostRate == sender.baud()) {
      send(answer.apply(bytes));
    }
  }

  @Override
  public void configure(LineSettings line) {
    hostRate = line.baud();
    ratesSet.add(hostRate);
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
  public void close() {
    open = false;
  }

  @Override
  public long millis() {
    return now;
  }

  @Override
  public void sleep(long millis) {
    now += millis;
  }
}
