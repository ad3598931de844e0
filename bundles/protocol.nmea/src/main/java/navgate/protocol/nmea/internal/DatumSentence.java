package navgate.protocol.nmea.internal;

import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.text;

import java.util.List;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.codec.Declaration;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.codec.sentence.SentenceLayout;

/** DTM, with which a receiver says what datum its coordinates are in. */
final class DatumSentence {
  static final SentenceLayout DTM =
      SentenceLayout.sparse(
              text("datum", 8),
              text("subdivision", 8),
              decimal("latOffset").decimals(1, 6).unit("arcmin").range(0, 60).signedBy('N', 'S'),
              decimal("lonOffset").decimals(1, 6).unit("arcmin").range(0, 60).signedBy('E', 'W'),
              decimal("altitudeOffset").decimals(1, 3).unit("m"),
              text("reference", 8))
          .mayEndAfter("datum");

  static final List<Declaration<SentenceLayout>> ALL =
      List.of(
          Declaration.output(
              "DTM", "datumReference", "The datum of the coordinates (NMEA 0183)", DTM));

  private static final Column DATUM = DTM.column("datum");

  private DatumSentence() {}

  static Decoder.Outcome decode(Cursor sentence, Observations observations) {
    if (!sentence.split(DTM)) {
      return Decoder.Outcome.DAMAGED;
    }
    String code = sentence.text(DATUM);
    if (code.matches("\\w{1,8}")) {
      observations.datum(
          switch (code) {
            case "W84" -> FixPart.WGS84;
            case "W72" -> "wgs72";
            default -> "nmea:" + code;
          });
    }
    return Decoder.Outcome.KNOWN;
  }
}
