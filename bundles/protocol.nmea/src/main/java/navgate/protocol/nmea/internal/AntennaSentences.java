package navgate.protocol.nmea.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.sentence.Fields.integer;
import static navgate.codec.sentence.Fields.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.report.Antenna;
import navgate.codec.Declaration;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.codec.sentence.SentenceLayout;
import org.jspecify.annotations.Nullable;

/** The sentences in which today's modules state what their antenna supervisor finds. */
final class AntennaSentences {
  private static final int ANTENNA_FUNCTION = 11;

  static final SentenceLayout TXT =
      SentenceLayout.sparse(
          integer("sentences").digits(2).range(1, 99),
          integer("sentence").digits(2).range(1, 99),
          integer("kind")
              .digits(2)
              .range(0, 99)
              .named(0, "error")
              .named(1, "warning")
              .named(2, "notice")
              .named(7, "user"),
          text("text", 1000));

  // Two makers of MediaTek modules give the same three states different numbers.
  static final SentenceLayout PGTOP =
      SentenceLayout.sparse(
          integer("function"),
          integer("antenna").named(1, "short").named(2, "internal").named(3, "external"));
  static final SentenceLayout PCD =
      SentenceLayout.sparse(
          integer("function"),
          integer("antenna").named(1, "internal").named(2, "external").named(3, "short"));

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          output("TXT", "text", "A notice from the receiver, such as its antenna's status", TXT),
          output("PGTOP", "globalTopAntenna", "The antenna that a GlobalTop module uses", PGTOP),
          output("PCD", "cdTopAntenna", "The antenna that a CDTop module uses", PCD));

  private static final Column TEXT = TXT.column("text");
  private static final Column FUNCTION = PGTOP.column("function");
  private static final Column STATE = PGTOP.column("antenna");
  private static final Pattern STATUS =
      Pattern.compile(" *(?:ANTSTATUS=|ANTENNA )(OK|OPEN|SHORT) *");

  private AntennaSentences() {}

  static @Nullable Antenna txt(Cursor sentence) {
    Matcher status = STATUS.matcher(sentence.text(TEXT));
    return status.matches() ? Antenna.valueOf(status.group(1)) : null;
  }

  static @Nullable Antenna pgtop(Cursor sentence) {
    return numbered(sentence, Antenna.SHORT, Antenna.PASSIVE, Antenna.OK);
  }

  static @Nullable Antenna pcd(Cursor sentence) {
    return numbered(sentence, Antenna.PASSIVE, Antenna.OK, Antenna.SHORT);
  }

  private static @Nullable Antenna numbered(Cursor sentence, Antenna... fromOne) {
    int state = sentence.integer(STATE);
    boolean known =
        sentence.integer(FUNCTION) == ANTENNA_FUNCTION && state >= 1 && state <= fromOne.length;
    return known ? fromOne[state - 1] : null;
  }
}
