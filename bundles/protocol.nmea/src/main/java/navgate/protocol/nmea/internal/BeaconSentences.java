package navgate.protocol.nmea.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.code;
import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.integer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.protocol.Observations;
import navgate.api.report.Hardware;
import navgate.codec.Declaration;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.codec.sentence.Field;
import navgate.codec.sentence.SentenceLayout;

/** The sentences of a radio-beacon receiver, which supplies differential corrections. */
final class BeaconSentences {
  /** Later versions of the standard add the channel. */
  static final SentenceLayout MSS =
      SentenceLayout.sparse(
              integer("signalStrength").unit("dB"),
              integer("snr").unit("dB"),
              decimal("frequency").unit("kHz"),
              integer("bitRate").unit("bit/s"))
          .withTail(integer("channel"));

  /** A value is ignored when its selection is automatic. Without an interval no MSS is sent. */
  private static final SentenceLayout MSK =
      SentenceLayout.of(
          decimal("frequency").decimals(1).unit("kHz").range(0, 325),
          selection("frequencySelection"),
          integer("bitRate").unit("bit/s").range(0, 200),
          selection("bitRateSelection"),
          integer("statusInterval").unit("s").range(0, 255).optional());

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output("MSS", "beaconStatus", "The signal of a DGPS beacon (TIM Table 2-10)", MSS),
          input("MSK", "tuneBeacon", "Tunes the DGPS beacon receiver (TIM Table 2-28)", MSK));

  private static final Column STRENGTH = MSS.column("signalStrength");
  private static final Column SNR = MSS.column("snr");
  private static final Column FREQUENCY = MSS.column("frequency");
  private static final Column BIT_RATE = MSS.column("bitRate");

  private BeaconSentences() {}

  /** Reports an MSS, unless it has no frequency: receivers without a beacon send zeros. */
  static void report(Cursor sentence, Observations observations) {
    if (sentence.number(FREQUENCY) > 0) {
      Map<String, Object> status = new LinkedHashMap<>();
      status.put("source", "beacon");
      status.put("signalStrength", sentence.number(STRENGTH));
      status.put("snr", sentence.number(SNR));
      status.put("frequency", sentence.number(FREQUENCY));
      status.put("bitRate", sentence.number(BIT_RATE));
      status.values().removeIf(value -> value.equals(Double.NaN));
      observations.hardware(Hardware.of(Hardware.DGPS, Collections.unmodifiableMap(status)));
    }
  }

  private static Field selection(String name) {
    return code(name).named("A", "automatic").named("M", "manual").orElse("manual");
  }
}
