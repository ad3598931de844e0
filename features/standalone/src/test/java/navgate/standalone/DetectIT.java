package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import navgate.json.Json;
import navgate.simulator.SimulatedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
class DetectIT {
  @RegisterExtension final Rig rig = new Rig();

  @Test
  void printsProtocolAndBaudAndWritesNothing() throws Exception {
    SimulatedReceiver receiver = rig.plug("gps", "sirf", 57600, 5);
    NavgateProcess detect = detect(receiver.link().toString());
    assertThat(detect.exitStatus()).as(detect.log()).isZero();
    assertThat(detect.output()).hasLineCount(1);
    assertThat(Json.parseObject(detect.outputBytes()))
        .containsEntry("protocol", "sirf")
        .containsEntry("baud", 57600L);
    assertThat(receiver.hostBytes()).isEmpty();
  }

  @Test
  void aFailureSaysWhatWasTriedAndHeard() throws Exception {
    SimulatedReceiver receiver = rig.plug("gps", "nmea", 4800, 1);
    receiver.fallSilent();
    NavgateProcess detect = detect("--timeout", "2", receiver.link().toString());
    assertThat(detect.exitStatus()).isEqualTo(1);
    assertThat(detect.output()).isEmpty();
    assertThat(detect.log()).containsIgnoringCase("tried").contains("nothing");
  }

  @Test
  void aMissingPortIsNamed() throws Exception {
    NavgateProcess detect = detect(rig.directory + "/missing");
    assertThat(detect.exitStatus()).isEqualTo(1);
    assertThat(detect.log()).contains(rig.directory + "/missing does not exist");
  }

  private NavgateProcess detect(String... arguments) throws IOException {
    List<String> command = Stream.concat(Stream.of("detect"), Stream.of(arguments)).toList();
    return rig.closeLater(new NavgateProcess(rig.directory, command));
  }
}
