package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.nmea.SirfSentences.HARDWARE_STATUS;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.protocol.sirf.internal.AntennaStatus;
import navgate.protocol.sirf.internal.Dialects;

/** Reports what the {@code $PSRF} sentences say. */
final class SirfSentenceDecoder implements Decoder {
  private static final Column ANTENNA = HARDWARE_STATUS.column("antenna");
  private static final Column READY = SirfSentences.OK_TO_SEND.column("ready");
  private static final Column AGC = HARDWARE_STATUS.column("agc");

  /** Some firmware leaves out the comma, so that the text runs on from the address. */
  private static final String TEXT = "$PSRFTXT";

  private static final Pattern VERSION = Pattern.compile(",?Version[: ] *([^* ][^*]*)");

  private final Observations observations;
  private final Cursor cursor = new Cursor();

  SirfSentenceDecoder(Observations observations) {
    this.observations = observations;
  }

  @Override
  public Outcome decode(ByteView frame) {
    if (cursor.open(frame).is("PSRF161")) {
      return hardwareStatus();
    }
    if (cursor.is("PSRF150")) {
      return okToSend();
    }
    return isText(frame) ? text(frame) : Outcome.UNKNOWN;
  }

  private static boolean isText(ByteView frame) {
    int matched = 0;
    while (matched < Math.min(TEXT.length(), frame.length())
        && frame.u8(matched) == TEXT.charAt(matched)) {
      matched++;
    }
    return matched == TEXT.length();
  }

  private Outcome text(ByteView frame) {
    Matcher version = VERSION.matcher(frame.text(TEXT.length(), frame.length()));
    if (version.lookingAt()) {
      String firmware = version.group(1).strip();
      Dialects.ofVersion(firmware).ifPresent(observations::recognise);
      observations.hardware(Hardware.of(Hardware.FIRMWARE, firmware));
    }
    return Outcome.KNOWN;
  }

  private Outcome okToSend() {
    if (!cursor.split(SirfSentences.OK_TO_SEND)) {
      return Outcome.DAMAGED;
    }
    observations.sleeping(cursor.integer(READY) == 0);
    return Outcome.KNOWN;
  }

  private Outcome hardwareStatus() {
    if (!cursor.split(HARDWARE_STATUS)) {
      return Outcome.DAMAGED;
    }
    Dialects.hint(observations, Dialects.UBLOX_TIM);
    Hardware facts = AntennaStatus.toHardware(cursor.integer(ANTENNA), cursor.integer(AGC));
    if (!facts.equals(Hardware.UNKNOWN)) {
      observations.hardware(facts);
    }
    return Outcome.KNOWN;
  }
}
