package navgate.simulator.internal.line;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import navgate.simulator.Framing;
import navgate.simulator.Framing.Parity;
import navgate.simulator.Uart;

/** The device's end of a pseudo-terminal, whose other end a host opens through a symbolic link. */
public final class Pty implements Closeable {
  private static final int FLAGS = Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_NONBLOCK | Libc.O_CLOEXEC;

  /** Room for a {@code struct termios}, or for a device's name. */
  private static final int SCRATCH_BYTES = 256;

  // struct termios2, as an array of int.
  private static final int TERMIOS2_LENGTH = 11;
  private static final int INPUT_FLAGS = 0;
  private static final int CONTROL_FLAGS = 2;
  private static final int OUTPUT_SPEED = 10;

  private final Libc libc;
  private final Path link;
  private final Path device;
  private final int master;

  /** Held open, or reading the master would fail whenever the host has the port closed. */
  private final int slave;

  private final byte[] input = new byte[4096];

  private Pty(Libc libc, Path link, int master) throws IOException {
    this.libc = libc;
    this.link = link;
    this.master = master;
    libc.unlockpt(master);
    byte[] name = new byte[SCRATCH_BYTES];
    if (libc.ptsname_r(master, name, new NativeLong(name.length)) != 0) {
      throw new IOException("the pseudo-terminal has no name");
    }
    device = Path.of(Native.toString(name));
    // A new terminal echoes, so the device would read its own output.
    byte[] termios = new byte[SCRATCH_BYTES];
    libc.tcgetattr(master, termios);
    libc.cfmakeraw(termios);
    libc.tcsetattr(master, Libc.TCSANOW, termios);
    slave = libc.open(device.toString(), FLAGS);
  }

  /** Replaces a symbolic link that is already there, but nothing else. */
  public static Pty linkedAt(Path link) throws IOException {
    if (!Platform.isLinux()) {
      throw new IOException(
          "simulated receivers need Linux, and this is " + System.getProperty("os.name"));
    }
    if (Files.exists(link, LinkOption.NOFOLLOW_LINKS) && !Files.isSymbolicLink(link)) {
      throw new IOException(link + " exists and is not a symbolic link");
    }
    Pty pty = open(link);
    try {
      Files.createDirectories(link.toAbsolutePath().getParent());
      Files.deleteIfExists(link);
      Files.createSymbolicLink(link, pty.device);
      return pty;
    } catch (IOException e) {
      pty.close();
      throw new IOException("cannot make the link " + link + ": " + e, e);
    }
  }

  private static Pty open(Path link) throws IOException {
    try {
      Libc libc = Native.load(Platform.C_LIBRARY_NAME, Libc.class);
      int master = libc.open("/dev/ptmx", FLAGS);
      try {
        return new Pty(libc, link, master);
      } catch (IOException | LastErrorException e) {
        libc.close(master);
        throw e;
      }
    } catch (LastErrorException | UnsatisfiedLinkError e) {
      throw new IOException("cannot open a pseudo-terminal: " + e.getMessage(), e);
    }
  }

  /** How the host last set its port. Empty if to no usable rate, such as 0 for "hang up". */
  public Optional<Uart> host() {
    int[] termios = new int[TERMIOS2_LENGTH];
    libc.ioctl(master, new NativeLong(Libc.TCGETS2, true), termios);
    int baud = termios[OUTPUT_SPEED];
    return baud < Uart.MIN_BAUD || baud > Uart.MAX_BAUD
        ? Optional.empty()
        : Optional.of(new Uart(baud, framing(termios[INPUT_FLAGS], termios[CONTROL_FLAGS])));
  }

  /**
   * The kernel keeps a pseudo-terminal at 8 bits and no parity; other flags tell what was asked.
   */
  private static Framing framing(int input, int control) {
    Parity checked = (control & Libc.PARODD) == 0 ? Parity.EVEN : Parity.ODD;
    return new Framing(
        (input & Libc.ISTRIP) == 0 ? 8 : 7,
        (input & Libc.INPCK) == 0 ? Parity.NONE : checked,
        (control & Libc.CSTOPB) == 0 ? 1 : 2);
  }

  /** Some of what the host has written; nothing if nothing waits. */
  public byte[] read() {
    int count = libc.read(master, input, new NativeLong(input.length)).intValue();
    return Arrays.copyOf(input, Math.max(0, count));
  }

  /** Never waits: what a host that does not read has no room for is lost, as in an overrun. */
  public void write(byte[] bytes) {
    libc.write(master, bytes, new NativeLong(bytes.length));
  }

  /** The link goes first, because the kernel soon gives the device's name to another terminal. */
  @Override
  public void close() throws IOException {
    try {
      if (Files.isSymbolicLink(link) && Files.readSymbolicLink(link).equals(device)) {
        Files.deleteIfExists(link);
      }
    } finally {
      libc.close(slave);
      libc.close(master);
    }
  }
}
