package navgate.protocol.sirf.internal.commands;

import static navgate.protocol.sirf.internal.commands.Wire.ack;
import static navgate.protocol.sirf.internal.commands.Wire.assertWrote;
import static navgate.protocol.sirf.internal.commands.Wire.receiver;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.testkit.ScriptedReceiver;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardsTest {
  private static final String OTHER_PORTS = ",{'port':255,'input':5,'output':5,'baud':0}".repeat(3);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      sirf-gsw | 128 | initialize | {'reset':{'factoryReset':true}} | erases all
      ublox-tim | 128 | initialize | {'reset':{'factoryReset':true}} | erases all
      sirf-gsw | 128 | initialize | {'reset':{'clearUserData':true}} | user's data
      ublox-tim | 128 | initialize | {'reset':{'other':128}} | reserved bits
      axiom | 128 | initialize | {'reset':{'other':8}} | reserved bits
      axiom | 128 | initialize | {'reset':{'clearMemory':true}} |
      unknown | 172.1 | initializeDeadReckoning | {'reset':{'factoryReset':true}} | erases all
      sirf-gsw | 129 | switchToNmea | {'gga':0,'gsa':0,'gsv':0,'rmc':0,'baud':4800} | no sentence
      sirf-gsw | 131 | dumpMemory | {'address':0,'memberCount':1,'memberSizes':[1],'header':'','format':'%s','trailer':''} | raw memory
      unknown | 134 | setSerialPort | {'baud':9600,'dataBits':7} | 8N1
      unknown | 134 | setSerialPort | {'baud':9600,'parity':2} | 8N1
      sirf-gsw | 135 | setProtocol | {'protocol':'user1'} | no way back
      sirf-gsw | 135 | setProtocol | {'protocol':0} | no way back
      sirf-gsw | 135 | setProtocol | {'protocol':2} |
      ublox-tim | 135 | setProtocol | {'protocol':2} | no way back
      ublox-tim | 135 | setProtocol | {'protocol':4} | no way back
      axiom | 135 | setProtocol | {'protocol':4} | no way back
      ublox-tim | 148 | flashUpdate | {} | new firmware
      unknown | 150 | switchOperatingMode | {'mode':'test1','prn':6,'period':30} | test mode
      unknown | 150 | switchOperatingMode | {'mode':7761,'prn':6,'period':30} | test mode
      unknown | 150 | switchOperatingMode | {'mode':0,'prn':0,'period':0} |
      ublox-ms1 | 165 | setUarts | {'ports':[{'port':0,'input':5,'output':0,'baud':9600}...]} | undone
      ublox-ms1 | 165 | setUarts | {'ports':[{'port':0,'input':0,'output':0,'baud':0}...]} | undone
      ublox-ms1 | 165 | setUarts | {'ports':[{'port':0,'input':1,'output':1,'baud':9600}...]} |
      sirf-gsw | 166 | setMessageRate | {'mode':2,'messageId':0,'period':0} | switches off
      sirf-gsw | 166 | setMessageRate | {'messageId':11,'period':0} | switches off
      sirf-gsw | 167 | setLowPowerAcquisition | {'maxOffTime':7200001} | two hours
      unknown | 172.3 | setGyroFactoryCalibration | {'start':{'bias':true}} | calibration
      unknown | 172.4 | setSensorParameters | {'speedScaleFactor':1,'gyroBias':1,'gyroScaleFactor':1} | calibration
      sirf-gsw | 175 | userCommand | {'command':'go'} | no manual
      unknown | 232.255 | extendedEphemerisDebug | {'debugFlags':'01000000'} | no manual
      sirf-gsw | 180 | setPreset | {'preset':4} | whole configuration
      ublox-tim | 182 | eraseLog | {'sector':254} | erases the log
      sirf-gsw | 182 | obsoleteUartSetUp | {'data':'ff'} | erases the log
      sirf-gsw | 205.16 | shutDown | {} | turns the receiver off
      """)
  void aHazardIsDeniedUnlessAllowed(
      String dialect, String id, String name, String fields, @Nullable String reason)
      throws Exception {
    for (String choice : List.of("'id':'" + id + "'", "'name':'" + name + "'")) {
      String arguments = "{" + choice + ",'fields':" + fields.replace("...", OTHER_PORTS) + "}";
      ScriptedReceiver receiver =
          receiver(dialect).thenAnswers(ack("%02X".formatted((int) Double.parseDouble(id))));
      if (reason != null) {
        Reply reply = receiver.run("sendMessage", arguments);
        assertThat(reply.error().orElseThrow()).contains(reason);
        assertThat(reply.status()).isEqualTo(Reply.Status.DENIED);
        assertWrote(receiver);
        receiver.allowingDestructive();
      }
      Reply reply = receiver.run("sendMessage", arguments);
      assertThat(reply.status()).as("%s", reply).isEqualTo(Reply.Status.CONFIRMED);
    }
  }

  @Test
  void anUnknownDialectGetsNoBenefitOfTheDoubt() {
    Message nmeaOrAscii =
        new Message("sirf", "135", "setProtocol", Map.of("protocol", "nmea"), Map.of(), Map.of());
    assertThat(Hazards.of(nmeaOrAscii, Optional.empty()))
        .contains("switches to a protocol that depends on the firmware family");
  }
}
