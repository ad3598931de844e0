package navgate.simulator.internal.line;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.NativeLong;

/** The C library's calls for a pseudo-terminal. Those that can be expected to fail do not throw. */
interface Libc extends Library {
  // Linux's values on x86, ARM and RISC-V.
  int O_RDWR = 0x2;
  int O_NOCTTY = 0x100;
  int O_NONBLOCK = 0x800;
  int O_CLOEXEC = 0x80000;
  int TCSANOW = 0;
  long TCGETS2 = 0x802C542AL;
  int INPCK = 0x10;
  int ISTRIP = 0x20;
  int CSTOPB = 0x40;
  int PARODD = 0x200;

  int open(String path, int flags) throws LastErrorException;

  int unlockpt(int master) throws LastErrorException;

  int ptsname_r(int master, byte[] name, NativeLong size);

  int tcgetattr(int fd, byte[] termios) throws LastErrorException;

  void cfmakeraw(byte[] termios);

  int tcsetattr(int fd, int when, byte[] termios) throws LastErrorException;

  int ioctl(int fd, NativeLong request, int[] termios2);

  NativeLong read(int fd, byte[] buffer, NativeLong size);

  NativeLong write(int fd, byte[] buffer, NativeLong size);

  int close(int fd);
}
