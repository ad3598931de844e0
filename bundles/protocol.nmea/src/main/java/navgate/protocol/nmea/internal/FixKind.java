package navgate.protocol.nmea.internal;

import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.codec.sentence.SentenceLayout;
import org.jspecify.annotations.Nullable;

/** The sentences that have coordinates. GGA ranks first: it tells the most kinds of fix apart. */
@SuppressWarnings("ImmutableEnumChecker") // Layouts and columns are immutable.
enum FixKind {
  GGA(FixSentences.GGA, 30),
  GNS(FixSentences.GNS, 25),
  RMC(FixSentences.RMC, 20),
  GLL(FixSentences.GLL, 15);

  private static final FixKind[] ALL = values();

  final SentenceLayout layout;
  final int rank;
  final Column time;
  final Column lat;
  final Column lon;

  FixKind(SentenceLayout layout, int rank) {
    this.layout = layout;
    this.rank = rank;
    time = layout.column("time");
    lat = layout.column("lat");
    lon = layout.column("lon");
  }

  static @Nullable FixKind of(Cursor sentence) {
    for (FixKind kind : ALL) {
      if (sentence.is(kind.name())) {
        return kind;
      }
    }
    return null;
  }
}
