package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;
import navgate.codec.binary.Scalar;

/** The messages that define and select a map datum. */
final class DatumMessages {
  private static final int LAST_BUILT_IN = 188;
  private static final int FIRST_USER = 300;

  private static final Scalar USER_DATUM = u16("datum").range(FIRST_USER, 304);

  private static final Layout DEFINITION =
      Layout.littleEndian(
          CommonFields.SEQUENCE,
          USER_DATUM,
          // The table's upper limit lacks a zero.
          u32("semiMajorAxis").unit("m").range(6_300_000, 6_400_000),
          u16("semiMajorAxisFraction").per(1e4).unit("m").range(0, 0.9999).orElse(0),
          u16("inverseFlattening").range(280, 320),
          u32("inverseFlatteningFraction").per(1e9).range(0, 0.999_999_999).orElse(0),
          CommonFields.distance("dx"),
          CommonFields.distance("dy"),
          CommonFields.distance("dz"));

  private static final Layout BUILT_IN =
      Layout.littleEndian(CommonFields.SEQUENCE, u16("datum").range(0, LAST_BUILT_IN));
  private static final Reader CODE = BUILT_IN.reader("datum");

  private DatumMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input("1210", "defineDatum", "Stores a datum of the user's (Table II-17)", DEFINITION),
        // A variant for each run of codes, so that those between them are refused.
        input(
            "1211",
            "setDatum",
            "Selects a built-in datum; 0 is WGS-84 (Table II-18)",
            BUILT_IN.onlyWhen(payload -> CODE.integer(payload) < FIRST_USER)),
        input(
            "1211",
            "setDatum",
            "Selects a datum of the user's (Table II-18)",
            Layout.littleEndian(CommonFields.SEQUENCE, USER_DATUM)));
  }
}
