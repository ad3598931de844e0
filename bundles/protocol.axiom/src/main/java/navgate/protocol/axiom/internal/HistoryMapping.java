package navgate.protocol.axiom.internal;

import static navgate.protocol.axiom.internal.HistoryMessages.RECORDS;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Quality;
import navgate.codec.binary.Reader;

/** Makes a fix of each record in an SF message. */
final class HistoryMapping {
  private static final Reader WEEK = RECORDS.reader("records.time.week");
  private static final Reader TIME_OF_WEEK = RECORDS.reader("records.time.timeOfWeek");
  private static final Reader LATITUDE = RECORDS.reader("records.latitude");
  private static final Reader LONGITUDE = RECORDS.reader("records.longitude");
  private static final Reader PRNS = RECORDS.reader("records.prns");
  private static final Reader SPEED = RECORDS.reader("records.speed");
  private static final Reader VALID = RECORDS.reader("records.status.valid");

  private final Observations observations;
  private final ByteView records = new ByteView();
  private final FixPart part = new FixPart("SF", 10);

  HistoryMapping(Observations observations) {
    this.observations = observations;
  }

  Decoder.Outcome records(ByteView payload) {
    int start = HistoryMessages.hasHeaderWord(payload) ? HistoryMessages.HEADER_WORD_LENGTH : 0;
    records.wrap(payload, start, payload.length() - start);
    int count = records.length() / HistoryMessages.RECORD_LENGTH;
    for (int i = 0; i < count; i++) {
      part.begin(VALID.isSet(records, i) ? FixPart.Validity.VALID : FixPart.Validity.INVALID)
          .mode(FixMode.TWO_D)
          .quality(Quality.GPS)
          .set(Measure.LAT, LATITUDE.value(records, i))
          .set(Measure.LON, LONGITUDE.value(records, i))
          .set(Measure.SPEED, SPEED.value(records, i))
          .set(Measure.SATS_USED, Long.bitCount(PRNS.raw(records, i)));
      part.stamp().gpsTime(WEEK.integer(records, i), 250 * TIME_OF_WEEK.raw(records, i));
      observations.fix(part);
    }
    return count > 0 ? Decoder.Outcome.KNOWN : Decoder.Outcome.DAMAGED;
  }
}
