package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.FixSentences.GST;
import static navgate.protocol.nmea.internal.FixSentences.OLD_VTG;
import static navgate.protocol.nmea.internal.FixSentences.VTG;
import static navgate.protocol.nmea.internal.SkySentences.GSA;

import navgate.api.protocol.FixPart;
import navgate.api.protocol.FixPart.Validity;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import navgate.codec.sentence.SentenceLayout;

/** GSA, VTG and GST, which add to a fix but neither vouch for one nor begin an epoch. */
final class Supplements {
  static final double METRES_A_SECOND_PER_KNOT = 1852.0 / 3600;

  private static final double KMH_PER_METRE_A_SECOND = 3.6;
  private static final int RANK = 10;
  private static final int OLD_VTG_CELLS = 4;

  private record Velocity(Column track, Column knots, Column kmh) {
    Velocity(SentenceLayout form) {
      this(form.column("track"), form.column("speed"), form.column("speedKmh"));
    }
  }

  private static final Velocity NEW_FORM = new Velocity(VTG);
  private static final Velocity OLD_FORM = new Velocity(OLD_VTG);
  private static final Column VTG_MODE = VTG.column("mode");
  private static final Column GSA_MODE = GSA.column("mode");
  private static final Column GSA_HDOP = GSA.column("hdop");
  private static final Column GST_TIME = GST.column("time");
  private static final Column GST_LAT = GST.column("latError");
  private static final Column GST_LON = GST.column("lonError");
  private static final Column GST_ALTITUDE = GST.column("altitudeError");
  private static final Column GST_MAJOR = GST.column("semiMajor");
  private static final Column GST_MINOR = GST.column("semiMinor");

  private final FixPart gsa = new FixPart("GSA", RANK);
  private final FixPart vtg = new FixPart("VTG", RANK);
  private final FixPart gst = new FixPart("GST", RANK);
  private final Stamp gstTime = new Stamp();
  private final Observations observations;
  private final EpochClock clock;
  private int gstDecimals;
  private boolean epochOpen;
  private boolean afterPause;
  private boolean vtgHeld;

  Supplements(Observations observations, EpochClock clock) {
    this.observations = observations;
    this.clock = clock;
  }

  /** GSA may speak for one constellation only, so it cannot deny a fix. */
  void gsa(Cursor sentence) {
    FixMode mode =
        switch (sentence.integer(GSA_MODE)) {
          case 2 -> FixMode.TWO_D;
          case 3 -> FixMode.THREE_D;
          default -> null;
        };
    observations.fix(
        gsa.begin(Validity.UNSTATED)
            .mode(mode)
            .set(Measure.HDOP, mode == null ? Double.NaN : sentence.number(GSA_HDOP)));
  }

  /** Splits a VTG of either form, and says whether it was well formed. */
  boolean vtg(Cursor sentence) {
    boolean old = !sentence.split(VTG);
    if (old && sentence.cellCount() != OLD_VTG_CELLS) {
      return false;
    }
    vtg.begin(Validity.UNSTATED);
    if (sentence.letter(VTG_MODE) != 'N') {
      Velocity form = old ? OLD_FORM : NEW_FORM;
      double knots = sentence.number(form.knots());
      double speed =
          Double.isNaN(knots)
              ? sentence.number(form.kmh()) / KMH_PER_METRE_A_SECOND
              : knots * METRES_A_SECOND_PER_KNOT;
      vtg.set(Measure.SPEED, speed).set(Measure.TRACK, sentence.number(form.track()));
    }
    // It has no time. One that opens a burst is of the fix to come; one that opens the stream may
    // be of any.
    vtgHeld = afterPause;
    if (epochOpen) {
      observations.fix(vtg);
    }
    return true;
  }

  void gst(Cursor sentence) {
    double horizontal = Math.hypot(sentence.number(GST_LAT), sentence.number(GST_LON));
    if (Double.isNaN(horizontal)) {
      horizontal = Math.hypot(sentence.number(GST_MAJOR), sentence.number(GST_MINOR));
    }
    gst.begin(Validity.UNSTATED)
        .set(Measure.EPH, horizontal)
        .set(Measure.EPV, sentence.number(GST_ALTITUDE));
    sentence.time(GST_TIME, gstTime.clear());
    gstDecimals = sentence.decimals(GST_TIME);
    releaseGst();
  }

  /** A sentence with coordinates has been reported: what came ahead of it can follow. */
  void afterFix() {
    if (vtgHeld) {
      observations.fix(vtg);
    }
    releaseGst();
    gstTime.clear();
    epochOpen = true;
    afterPause = vtgHeld = false;
  }

  void pause() {
    afterPause = true;
    epochOpen = vtgHeld = false;
  }

  private void releaseGst() {
    if (clock.isAt(gstTime.millisOfDay(), gstDecimals)) {
      observations.fix(gst);
      gstTime.clear();
    }
  }
}
