package navgate.protocol.nmea.internal;

import java.util.EnumMap;
import java.util.Map;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.FixPart.Validity;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Measure;
import navgate.codec.sentence.Cursor;

/** Reports the sentences that have coordinates, with the time and date of their epoch. */
final class FixReporter {
  private static final int COMBINED_TALKER = 'G' << 8 | 'N';
  private static final int DATE_RANK = 5;

  /** The parts for one kind of sentence, which an epoch may repeat under several talkers. */
  private static final class Source {
    final FixPart first;
    final FixPart better;
    int millis = Stamp.UNSTATED;
    int merit;

    Source(FixKind kind) {
      first = new FixPart(kind.name(), kind.rank);
      better = new FixPart(kind.name(), kind.rank + 1);
    }
  }

  private final Map<FixKind, Source> sources = new EnumMap<>(FixKind.class);
  private final ZdaCalendar calendar = new ZdaCalendar();
  private final FixPart zda = new FixPart("ZDA", DATE_RANK);
  private final Observations observations;
  private final EpochClock clock;
  private final SkyAssembler sky;
  private final FixMapper mapper;
  private final SatelliteCount count;
  private boolean dated;

  FixReporter(Observations observations, EpochClock clock, SkyAssembler sky) {
    this.observations = observations;
    this.clock = clock;
    this.sky = sky;
    mapper = new FixMapper(observations::dialect);
    count = new SatelliteCount(observations);
  }

  void fix(FixKind kind, Cursor sentence) {
    Source source = sources.computeIfAbsent(kind, Source::new);
    FixPart part = source.first;
    mapper.map(kind, sentence, part);
    if (clock.advance(kind, part.stamp(), sentence.decimals(kind.time))) {
      dated = false;
      count.beginEpoch();
    }
    // More decimals are better, and among equals the solution from all constellations.
    int merit = 2 * sentence.decimals(kind.lat) + (sentence.talker() == COMBINED_TALKER ? 1 : 0);
    if (part.stamp().isStated() && source.millis == clock.millis() && merit > source.merit) {
      part = source.better;
      mapper.map(kind, sentence, part);
      clock.state(part.stamp());
    }
    source.millis = clock.millis();
    source.merit = merit;
    dated |= calendar.date(part.stamp());
    // The sky goes first, so that the view of the cycle that is over gets that cycle's time.
    sky.timed(part, clock.millis());
    observations.fix(part);
    if (part.validity() != Validity.INVALID && part.measures().has(Measure.SATS_USED)) {
      count.stated((int) part.measures().get(Measure.SATS_USED), sky.usedInCycle());
    }
  }

  /** A GSA has been added to the sky. */
  void afterGsa() {
    count.listed(sky.usedInCycle());
  }

  void zda(Cursor sentence) {
    calendar.read(sentence);
    if (!dated && clock.millis() != Stamp.UNSTATED) {
      clock.state(zda.begin(Validity.UNSTATED).stamp());
      // An epoch from before a break in the stream must not cost the next one its date.
      dated = calendar.isNear(zda.stamp()) && calendar.date(zda.stamp());
      if (dated) {
        observations.fix(zda);
      }
    }
  }
}
