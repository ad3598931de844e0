package navgate.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fazecast.jSerialComm.SerialPort;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import navgate.api.report.Antenna;
import navgate.api.report.Hardware;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Through a real pseudo-terminal, opened as the gateway opens a port. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux")
class SimulatedReceiverTest {
  private static final Plugins PLUGINS = Plugins.load(SimulatedReceiverTest.class.getClassLoader());

  @TempDir Path directory;
  private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
  private SimulatedReceiver receiver;
  private SerialPort port;

  private SimulatedReceiver.Builder fast() {
    return SimulatedReceiver.on(directory.resolve("gps"), PLUGINS).baud(115_200).hertz(10);
  }

  private void connect(SimulatedReceiver.Builder builder, int hostBaud) throws IOException {
    receiver = builder.start();
    port = SerialPort.getCommPort(receiver.link().toString());
    port.setBaudRate(hostBaud);
    assertThat(port.openPort(0)).isTrue();
  }

  @AfterEach
  void unplug() {
    if (receiver != null) {
      receiver.close();
      port.closePort();
    }
  }

  private byte[] heard() {
    byte[] buffer = new byte[8192];
    heard.write(buffer, 0, Math.max(0, port.readBytes(buffer, buffer.length)));
    return heard.toByteArray();
  }

  private List<Report> reports() {
    return StreamDecoder.decodeAll(PLUGINS, DatePolicy.asStated(InstantSource.system()), heard());
  }

  private void awaitFix(String protocol) {
    await()
        .until(
            () ->
                reports().stream()
                    .anyMatch(
                        r ->
                            r instanceof Position p
                                && p.hasFix()
                                && p.protocol().equals(protocol)));
  }

  private void forgetUpToTheNextEpoch() {
    awaitEpochs(1);
    port.flushIOBuffers();
    heard.reset();
  }

  private void awaitEpochs(int count) {
    long goal = receiver.epochsSent() + count;
    await().until(() -> receiver.epochsSent() >= goal);
  }

  @Test
  void isNoiseUntilTheHostFindsItsRate() throws IOException {
    connect(fast(), 57_600);
    forgetUpToTheNextEpoch();
    awaitEpochs(3);
    assertThat(heard()).hasSizeGreaterThan(100);
    assertThat(reports()).isEmpty();

    port.setBaudRate(115_200);
    awaitFix("nmea");
  }

  @Test
  void changesRateAndProtocolByItself() throws IOException {
    connect(fast(), 76_800);
    receiver.changeProtocol("sirf");
    receiver.changeBaud(76_800);
    awaitFix("sirf");
  }

  @Test
  void sevenBitsNeedAHostThatIsSetSo() throws IOException {
    connect(fast().framing(Framing.SEVEN_O1), 115_200);
    awaitEpochs(2);
    assertThat(reports()).isEmpty();

    port.setComPortParameters(115_200, 7, SerialPort.ONE_STOP_BIT, SerialPort.ODD_PARITY);
    awaitFix("nmea");
  }

  @Test
  void reportsAForcedAntennaState() throws IOException {
    connect(fast(), 115_200);
    receiver.forceAntenna(Antenna.SHORT);
    await()
        .until(
            () ->
                reports().stream()
                    .anyMatch(
                        r -> r instanceof Hardware h && h.facts().containsValue(Antenna.SHORT)));
  }

  @Test
  void fallsSilentAndResumes() throws IOException {
    connect(fast(), 115_200);
    awaitFix("nmea");
    receiver.fallSilent();
    await()
        .during(Duration.ofMillis(400))
        .until(
            () -> {
              heard.reset();
              return heard().length == 0;
            });
    receiver.resume();
    awaitFix("nmea");
  }

  @Test
  void keepsWhatTheHostWroteAndNotItsOwnEcho() throws IOException {
    connect(fast(), 115_200);
    awaitFix("nmea");
    port.writeBytes("RL\r\n".getBytes(US_ASCII), 4);
    await()
        .untilAsserted(
            () -> assertThat(receiver.hostBytes()).asString(US_ASCII).isEqualTo("RL\r\n"));
  }

  @Test
  void closingUnplugsIt() throws IOException {
    connect(fast(), 115_200);
    receiver.close();
    assertThat(directory).isEmptyDirectory();
    await().until(() -> port.readBytes(new byte[4096], 4096) == -1);
  }

  @Test
  void leavesTheLinkOfItsReplacement() throws IOException {
    SimulatedReceiver first = fast().start();
    connect(fast().protocol("zodiac"), 115_200);
    first.close();
    assertThat(receiver.link()).exists();
    awaitFix("zodiac");
  }

  @Test
  void neverReplacesAFile() throws IOException {
    Path file = Files.writeString(directory.resolve("gps"), "mine");
    assertThatThrownBy(fast()::start).hasMessage(file + " exists and is not a symbolic link");
    assertThat(file).hasContent("mine");
  }

  @Test
  void namesTheMessagesThatNoPluginHas() {
    SimulatedReceiver.Builder builder =
        SimulatedReceiver.on(directory.resolve("gps"), Plugins.of()).protocol("zodiac");
    assertThat(builder.hasItsPlugins()).isFalse();
    assertThatThrownBy(builder::start)
        .hasMessage("no plugin has the zodiac messages 1000, 1002, 1003");
    assertThat(directory).isEmptyDirectory();
  }
}
