package navgate.serial.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.port.PortProvider;
import org.osgi.service.component.annotations.Component;

/** Opens serial devices by path, and says in an operator's words why one will not open. */
@Component
public final class SerialPorts implements PortProvider {
  private static final int EAGAIN = 11;
  private static final int EACCES = 13;
  private static final int EBUSY = 16;

  /** The library gives no usable error for a port that this process already has open. */
  private final Set<Path> inUse = ConcurrentHashMap.newKeySet();

  @Override
  public boolean handles(String address) {
    return !address.contains("://");
  }

  @Override
  public Port open(String address, LineSettings line) throws PortException {
    Path device = device(address);
    if (!inUse.add(device)) {
      throw PortException.unusable(
          address + " is busy; another receiver of this gateway has it open");
    }
    try {
      boolean bluetooth = Bluetooth.isUsedBy(address, device);
      return new SerialLine(
          open(address, device, bluetooth ? Bluetooth.presentSettings(device) : line),
          bluetooth,
          () -> inUse.remove(device));
    } catch (PortException | RuntimeException e) {
      inUse.remove(device);
      throw e;
    }
  }

  private static SerialPort open(String address, Path device, LineSettings line)
      throws PortException {
    try {
      // The library follows a link only here, so it is asked anew for each attempt.
      SerialPort port = SerialPort.getCommPort(device.toString());
      SerialLine.apply(port, line);
      port.setComPortTimeouts(
          SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
          Port.READ_TIMEOUT_MILLIS,
          0);
      if (!port.openPort()) {
        throw refusal(address, port.getLastErrorCode());
      }
      port.flushIOBuffers();
      return port;
    } catch (SerialPortInvalidPortException e) {
      throw missing(address);
    } catch (LinkageError e) {
      throw PortException.unusable(
          "the serial library cannot be loaded: it needs a writable temporary or home directory"
              + " that is not mounted noexec");
    }
  }

  private static Path device(String address) throws PortException {
    Path device;
    try {
      device = Path.of(address).toRealPath();
    } catch (AccessDeniedException e) {
      throw refusal(address, EACCES);
    } catch (IOException | InvalidPathException e) {
      throw missing(address);
    }
    if (Files.isRegularFile(device) || Files.isDirectory(device)) {
      throw PortException.unusable(
          address + " is not a serial port; to read a recording, use navgate decode");
    }
    if (!Files.isReadable(device) || !Files.isWritable(device)) {
      throw refusal(address, EACCES);
    }
    return device;
  }

  private static PortException missing(String address) {
    return PortException.absent(address + " does not exist; is the receiver plugged in?");
  }

  private static PortException refusal(String address, int errno) {
    String user = System.getProperty("user.name");
    return PortException.unusable(
        switch (errno) {
          case EACCES ->
              "no permission to open "
                  + address
                  + "; add user "
                  + user
                  + " to the dialout group (sudo usermod -aG dialout "
                  + user
                  + ") and log in again";
          case EAGAIN, EBUSY ->
              address + " is busy; stop the program that has it open, often gpsd or ModemManager";
          default -> address + " cannot be opened as a serial port (errno " + errno + ")";
        });
  }
}
