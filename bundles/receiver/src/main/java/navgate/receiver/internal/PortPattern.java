package navgate.receiver.internal;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A port as settings name it: a path, a glob or {@code tcp://host:port}. */
record PortPattern(String text) {
  private static final String TCP = "tcp://";
  private static final Pattern ENDPOINT = Pattern.compile("tcp://([\\w.-]+):0*(\\d+)/?");
  private static final Pattern NO_LETTERS = Pattern.compile("[^a-z]*");

  boolean isWellFormed() {
    try {
      FileSystems.getDefault().getPathMatcher("glob:" + text);
      return text.startsWith("/") || isTcp();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Whether this entry of an allow list covers a port. What a glob matches is not foreseeable. */
  boolean allows(PortPattern port) {
    if (text.equals(port.text)) {
      return true;
    }
    if (port.isGlob() || isTcp() != port.isTcp()) {
      return false;
    }
    if (!isTcp()) {
      return port.isPlainlyPlaced() && matches(text, port.path());
    }
    // 10.0.0.* is about addresses, and must not cover 10.0.0.example.com.
    return ENDPOINT.matcher(port.text).matches()
        && (!isNumeric(endpoint()) || isNumeric(port.endpoint()) || endpoint().startsWith("*:"))
        && matches(endpoint(), Path.of(port.endpoint()));
  }

  /** Whether both may lead to one device, by their spelling or by the links that exist now. */
  boolean mayOverlap(PortPattern other) {
    if (isTcp() || other.isTcp()) {
      return isTcp() && other.isTcp() && mayShareEndpoint(other);
    }
    if (isGlob() && other.isGlob() && isSame(directory(), other.directory())) {
      return true;
    }
    return spells(other)
        || other.spells(this)
        || devices().stream()
            .anyMatch(mine -> other.devices().stream().anyMatch(theirs -> isSame(mine, theirs)));
  }

  /** A host name can stand for any address, so only ports and addresses tell two apart. */
  private boolean mayShareEndpoint(PortPattern other) {
    Matcher mine = ENDPOINT.matcher(text);
    Matcher theirs = ENDPOINT.matcher(other.text);
    if (!mine.matches() || !theirs.matches()) {
      return tcpPort() == other.tcpPort();
    }
    String address = "(?!127\\.|0\\.)((0|[1-9]\\d{0,2})\\.){3}(0|[1-9]\\d{0,2})";
    boolean distinctHosts =
        mine.group(1).matches(address)
            && theirs.group(1).matches(address)
            && !mine.group(1).equals(theirs.group(1));
    return tcpPort() == other.tcpPort() && !distinctHosts;
  }

  private boolean spells(PortPattern other) {
    return isGlob() ? matches(path().toString(), other.path()) : path().equals(other.path());
  }

  /** False if a link makes {@code ..} lead somewhere other than where it seems to. */
  private boolean isPlainlyPlaced() {
    Path given = Path.of(text);
    return given.isAbsolute() && (!Files.exists(given) || isSame(given, path()));
  }

  private Set<Path> devices() {
    return Glob.in(text).map(Glob::matches).orElseGet(() -> Set.of(Path.of(text)));
  }

  private Path directory() {
    return path().resolveSibling("").normalize();
  }

  private Path path() {
    return Path.of(text).toAbsolutePath().normalize();
  }

  private String endpoint() {
    return text.substring(TCP.length()).replaceFirst("/$", "").toLowerCase(Locale.ROOT);
  }

  private int tcpPort() {
    return Integer.parseInt(endpoint().substring(endpoint().lastIndexOf(':') + 1));
  }

  private boolean isTcp() {
    return text.startsWith(TCP);
  }

  private boolean isGlob() {
    return Glob.in(text).isPresent();
  }

  private static boolean isNumeric(String endpoint) {
    return NO_LETTERS.matcher(endpoint).matches();
  }

  private static boolean matches(String glob, Path path) {
    return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(path);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
