package navgate.receiver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import navgate.api.settings.RemoteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemotePortsTest {
  private final Map<String, Map<String, String>> local = new HashMap<>();

  private Optional<String> objection(String allowed, String key, String port) {
    local.putIfAbsent("navgate.gateway", Map.of("allowedPorts", allowed));
    return new ReceiverRules()
        .remoteObjection(new RemoteSettings("navgate.receiver-gps", Map.of(key, port), local));
  }

  @ParameterizedTest
  @CsvSource({
    "'', /x/ttyUSB0, false",
    "'/x/a, /x/ttyUSB*', /x/ttyUSB0, true",
    "/x/ttyUSB*, /x/y/../ttyUSB0, true",
    "/x/**, /x/../y/disk, false",
    "/x/*, /x/.., false",
    "/x/*, /x/y/z, false",
    "/x/tty*, /x/tty*, true",
    "/x/tty*, /x/ttyUSB*, false",
    "/**, tcp://192.0.2.1:2947, false",
    "tcp://192.0.2.*:2947, tcp://192.0.2.1:2947, true",
    "tcp://192.0.2.*:2947, tcp://192.0.2.1:22, false",
    "tcp://192.0.2.*:2947, tcp://192.0.2.example.com:2947, false",
    "tcp://*.example.com:*, tcp://GPS.example.com:1/, true",
    "tcp://*.example.com:*, tcp://other#.example.com:1, false"
  })
  void allowsOnlyWhatTheLocalListCovers(String allowed, String port, boolean expected) {
    assertThat(objection(allowed, "port", port).isEmpty()).isEqualTo(expected);
    assertThat(objection(allowed, "correctionsPort", port).isEmpty()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "/x/a, /x/./a, true",
    "/x/a, /x/b, false",
    "/x/a*, /x/ab, true",
    "/x/ab, /x/a*, true",
    "/x/*b, /x/a*, true",
    "/y/*, /x/a*, false",
    "tcp://localhost:80, tcp://127.0.0.1:080, true",
    "tcp://192.0.2.1:80, tcp://192.0.2.2:80, false"
  })
  void keepsOffTheDevicesOfReadOnlyReceivers(String theirs, String port, boolean refused) {
    local.put("navgate.receiver-shared", Map.of("port", theirs, "readOnly", "TRUE"));
    assertThat(objection(port, "port", port))
        .isEqualTo(
            Optional.of("port may be a device of navgate.receiver-shared, which is readOnly")
                .filter(text -> refused));
  }

  @Test
  void seesThroughLinks(@TempDir Path directory) throws IOException {
    Path device = Files.createFile(directory.resolve("device"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), device);
    local.put("navgate.receiver-shared", Map.of("port", link.toString(), "readOnly", "true"));
    assertThat(objection(directory + "/*", "port", device.toString()))
        .contains("port may be a device of navgate.receiver-shared, which is readOnly");
  }

  @Test
  void doesNotMoveAReadOnlyReceiver() {
    local.put("navgate.receiver-gps", Map.of("port", "/x/a", "readOnly", "true"));
    assertThat(objection("/x/*", "port", "/x/b"))
        .contains("port of a readOnly receiver can be set only in the gateway's own files");
  }
}
