package navgate.protocol.zodiac.internal.nmea;

import static navgate.protocol.zodiac.internal.nmea.RockwellSentences.RECEIVER_ID;
import static navgate.protocol.zodiac.internal.nmea.RockwellSentences.SELF_TEST;

import java.util.List;
import navgate.api.bytes.ByteView;
import navgate.api.message.Direction;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.codec.Declaration;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.codec.sentence.SentenceLayout;
import navgate.protocol.zodiac.internal.Health;
import navgate.protocol.zodiac.internal.ZodiacProtocol;

/** Reports what the {@code $PRWI} sentences say. */
final class RockwellSentenceDecoder implements Decoder {
  private static final Column VERSION = RECEIVER_ID.column("version");
  private static final Column DATE = RECEIVER_ID.column("date");
  private static final List<Column> FAILURES =
      Health.TESTED_PARTS.stream().map(part -> SELF_TEST.column("failures." + part)).toList();

  private final Cursor cursor = new Cursor();
  private final Observations observations;
  private final Health health;

  RockwellSentenceDecoder(Observations observations) {
    this.observations = observations;
    health = new Health(observations);
  }

  @Override
  public Outcome decode(ByteView frame) {
    cursor.open(frame);
    for (Declaration<SentenceLayout> sentence : RockwellSentences.ALL) {
      if (cursor.is(sentence.id())) {
        Outcome outcome = decode(sentence.layout());
        if (outcome == Outcome.KNOWN && sentence.direction() == Direction.OUT) {
          observations.recognise(ZodiacProtocol.DIALECT);
        }
        return outcome;
      }
    }
    return Outcome.UNKNOWN;
  }

  private Outcome decode(SentenceLayout layout) {
    if (!cursor.split(layout)) {
      return Outcome.DAMAGED;
    }
    if (layout.equals(RECEIVER_ID)) {
      health.firmware(cursor.text(VERSION).strip(), cursor.text(DATE).strip());
    } else if (layout.equals(SELF_TEST)) {
      health.selfTest(FAILURES.stream().mapToInt(cursor::integer).toArray());
    }
    return Outcome.KNOWN;
  }
}
