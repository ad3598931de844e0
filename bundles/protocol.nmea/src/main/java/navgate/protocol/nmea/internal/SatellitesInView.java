package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.SkySentences.GSV;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navgate.api.report.Constellation;
import navgate.api.report.Satellite;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import org.jspecify.annotations.Nullable;

/** The satellites that GSV sentences have listed: each once, with its strongest signal. */
final class SatellitesInView {
  /** More than all constellations together have in orbit. */
  private static final int CAPACITY = 256;

  private static final Column PRN = GSV.column("satellites.prn");
  private static final Column ELEVATION = GSV.column("satellites.elevation");
  private static final Column AZIMUTH = GSV.column("satellites.azimuth");
  private static final Column CN0 = GSV.column("satellites.cn0");
  private static final Column SYSTEM = GSV.column("system");

  /** Reused from view to view. */
  private static final class Entry {
    int identity;
    int prn;
    @Nullable Constellation system;
    double azimuth;
    double elevation;
    double cn0;
  }

  private final Entry[] entries = new Entry[CAPACITY];

  /** Each satellite's index in {@link #entries}. One left from an earlier view fails to match. */
  private final byte[] indexByIdentity = new byte[Numbering.IDENTITIES];

  private final List<Satellite> satellites = new ArrayList<>();
  private int count;

  SatellitesInView() {
    Arrays.setAll(entries, i -> new Entry());
  }

  /** The system of the first satellite that a sentence lists. */
  static @Nullable Constellation leadingSystem(Cursor gsv) {
    return gsv.listLength() == 0 ? null : Numbering.system(named(gsv), gsv.integer(PRN));
  }

  /** Adds a sentence's satellites, and says whether there was room for them. */
  boolean add(Cursor gsv) {
    Constellation named = named(gsv);
    for (int i = 0; i < gsv.listLength(); i++) {
      int prn = gsv.integer(PRN, i);
      if (Numbering.isPrn(prn)) {
        Entry entry = entry(Numbering.system(named, prn), prn);
        if (entry == null) {
          return false;
        }
        if (!(entry.azimuth > 0 || entry.elevation > 0)) {
          entry.azimuth = gsv.number(AZIMUTH, i);
          entry.elevation = gsv.number(ELEVATION, i);
        }
        double cn0 = gsv.number(CN0, i);
        entry.cn0 = cn0 > entry.cn0 ? cn0 : entry.cn0;
      }
    }
    return true;
  }

  /** Valid until the next call. */
  List<Satellite> satellites(ActiveSatellites active) {
    satellites.clear();
    for (int i = 0; i < count; i++) {
      Entry e = entries[i];
      satellites.add(
          Satellite.of(
              e.prn, e.system, e.azimuth, e.elevation, e.cn0, active.includes(e.identity)));
    }
    return satellites;
  }

  void clear() {
    count = 0;
  }

  private static @Nullable Constellation named(Cursor gsv) {
    return Numbering.ofSentence(gsv.talker(), gsv.integer(SYSTEM));
  }

  private @Nullable Entry entry(@Nullable Constellation system, int prn) {
    int identity = Numbering.identity(system, prn);
    int index = Byte.toUnsignedInt(indexByIdentity[identity]);
    if (index < count && entries[index].identity == identity) {
      return entries[index];
    }
    if (count == CAPACITY) {
      return null;
    }
    indexByIdentity[identity] = (byte) count;
    Entry entry = entries[count++];
    entry.identity = identity;
    entry.prn = prn;
    entry.system = system;
    entry.azimuth = entry.elevation = entry.cn0 = 0;
    return entry;
  }
}
