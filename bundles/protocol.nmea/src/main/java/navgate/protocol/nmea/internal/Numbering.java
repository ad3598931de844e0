package navgate.protocol.nmea.internal;

import navgate.api.report.Constellation;
import org.jspecify.annotations.Nullable;

/** Tells which satellite a number means. Receivers number them in several ways, even at once. */
final class Numbering {
  private static final int MAX_PRN = 999;

  /** One for each constellation, and one for none. */
  private static final int SYSTEMS = Constellation.values().length + 1;

  /** Every {@link #identity} is less than this. */
  static final int IDENTITIES = (MAX_PRN + 1) * SYSTEMS;

  private Numbering() {}

  static boolean isPrn(int prn) {
    return prn > 0 && prn <= MAX_PRN;
  }

  /** The system that a whole sentence is about. GP and ID 1 name none: they cover several. */
  static @Nullable Constellation ofSentence(int talker, int systemId) {
    return switch (systemId > 0 ? systemId : talker) {
      case 2, 'G' << 8 | 'L' -> Constellation.GLONASS;
      case 3, 'G' << 8 | 'A' -> Constellation.GALILEO;
      case 4, 'G' << 8 | 'B', 'B' << 8 | 'D' -> Constellation.BEIDOU;
      case 5, 'G' << 8 | 'Q', 'Q' << 8 | 'Z' -> Constellation.QZSS;
      case 6, 'G' << 8 | 'I', 'I' << 8 | 'R' -> Constellation.NAVIC;
      default -> null;
    };
  }

  /** The system that the sentence names, or else the one that customarily has this number. */
  static @Nullable Constellation system(@Nullable Constellation named, int prn) {
    if (named != null) {
      return named;
    }
    if (prn <= 32) {
      return Constellation.GPS;
    }
    if (prn <= 64 || (prn >= 120 && prn <= 158)) {
      return Constellation.SBAS;
    }
    if (prn <= 96) {
      return Constellation.GLONASS;
    }
    if (prn >= 193 && prn <= 200) {
      return Constellation.QZSS;
    }
    if ((prn >= 201 && prn <= 263) || (prn >= 401 && prn <= 463)) {
      return Constellation.BEIDOU;
    }
    return prn >= 301 && prn <= 336 ? Constellation.GALILEO : null;
  }

  /** The same for all numbers of one satellite: Telit's BeiDou 8 in GSV is 208 in GSA. */
  @SuppressWarnings("EnumOrdinal") // An identity is never stored or shown.
  static int identity(@Nullable Constellation system, int prn) {
    if (system == null) {
      return prn * SYSTEMS + SYSTEMS - 1;
    }
    int own =
        switch (system) {
          case SBAS -> prn <= 64 ? prn + 87 : prn;
          case GLONASS -> prn > 64 ? prn - 64 : prn;
          case QZSS -> prn > 192 ? prn - 192 : prn;
          case GALILEO, BEIDOU -> prn % 100;
          case GPS, NAVIC -> prn;
        };
    return own * SYSTEMS + system.ordinal();
  }
}
