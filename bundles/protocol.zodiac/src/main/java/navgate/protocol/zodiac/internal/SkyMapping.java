package navgate.protocol.zodiac.internal;

import static navgate.protocol.zodiac.internal.SatelliteMessages.CHANNEL_SUMMARY;
import static navgate.protocol.zodiac.internal.SatelliteMessages.VISIBLE;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.Satellite;
import navgate.codec.binary.Reader;

/**
 * Joins the signals of 1002 with the directions of 1003. Either waits until the end of its cycle
 * for the other. A receiver sends 1003 only when it changes, so the last one is kept.
 */
final class SkyMapping {
  private static final double SAME_CYCLE_SECONDS = 0.5;
  private static final double MAX_SIGNAL_AGE_SECONDS = 10;

  /** Satellites move about five degrees in this time. */
  private static final double MAX_DIRECTION_AGE_SECONDS = 600;

  /** At the same place in every output message. */
  private static final Reader SET_TIME = VISIBLE.reader("setTime");

  private static final GpsTimeReader GPS_TIME = GpsTimeReader.of(CHANNEL_SUMMARY);
  private static final Reader CHANNEL_PRN = CHANNEL_SUMMARY.reader("channels.prn");
  private static final Reader USED = CHANNEL_SUMMARY.reader("channels.state.used");
  private static final Reader CN0 = CHANNEL_SUMMARY.reader("channels.cn0");
  private static final Reader VISIBLE_COUNT = VISIBLE.reader("visibleCount");
  private static final Reader VISIBLE_PRN = VISIBLE.reader("satellites.prn");
  private static final Reader AZIMUTH = VISIBLE.reader("satellites.azimuth");
  private static final Reader ELEVATION = VISIBLE.reader("satellites.elevation");
  private static final Map<Dop, Reader> DOPS =
      Map.of(
          Dop.GDOP, VISIBLE.reader("bestGdop"),
          Dop.PDOP, VISIBLE.reader("bestPdop"),
          Dop.HDOP, VISIBLE.reader("bestHdop"),
          Dop.VDOP, VISIBLE.reader("bestVdop"),
          Dop.TDOP, VISIBLE.reader("bestTdop"));

  private record Signal(double cn0, boolean used) {
    static final Signal NONE = new Signal(Double.NaN, false);
  }

  private record Bearing(double azimuth, double elevation) {
    static final Bearing NONE = new Bearing(Double.NaN, Double.NaN);
  }

  private final Observations observations;
  private final Stamp stamp = new Stamp();
  private final Map<Integer, Signal> signals = new LinkedHashMap<>();
  private final Map<Integer, Bearing> bearings = new LinkedHashMap<>();
  private final Map<Dop, Double> dops = new EnumMap<>(Dop.class);
  private double now;
  private double signalsAt;
  private double bearingsAt;
  private boolean newSignals;
  private boolean newBearings;

  SkyMapping(Observations observations) {
    this.observations = observations;
  }

  /** Notes the receiver's uptime in a message, which may begin the next cycle. */
  void advanceTo(ByteView payload) {
    double setTime = SET_TIME.value(payload);
    if (Math.abs(setTime - now) >= SAME_CYCLE_SECONDS) {
      release();
    }
    now = setTime;
  }

  void channels(ByteView payload) {
    if (newSignals) {
      release();
    }
    advanceTo(payload);
    signals.clear();
    for (int i = 0; i < SatelliteMessages.CHANNELS; i++) {
      signals.put(
          CHANNEL_PRN.integer(payload, i),
          new Signal(CN0.value(payload, i), USED.isSet(payload, i)));
    }
    GPS_TIME.read(payload, stamp);
    signalsAt = now;
    newSignals = true;
    if (newBearings) {
      release();
    }
  }

  void visible(ByteView payload) {
    if (newBearings) {
      release();
    }
    advanceTo(payload);
    bearings.clear();
    int count = Math.min(VISIBLE_COUNT.integer(payload), SatelliteMessages.CHANNELS);
    for (int i = 0; i < count; i++) {
      double azimuth = Math.toDegrees(AZIMUTH.value(payload, i));
      double elevation = Math.toDegrees(ELEVATION.value(payload, i));
      bearings.put(
          VISIBLE_PRN.integer(payload, i),
          new Bearing(azimuth < 0 ? azimuth + 360 : azimuth, elevation));
    }
    DOPS.forEach((kind, reader) -> dops.put(kind, reader.value(payload)));
    bearingsAt = now;
    newBearings = true;
    if (newSignals) {
      release();
    }
  }

  void release() {
    if (newSignals || newBearings) {
      forgetStale();
      observations.sky(stamp, dops, satellites());
      stamp.clear();
      newSignals = newBearings = false;
    }
  }

  private void forgetStale() {
    if (Math.abs(now - signalsAt) > MAX_SIGNAL_AGE_SECONDS) {
      signals.clear();
    }
    if (Math.abs(now - bearingsAt) > MAX_DIRECTION_AGE_SECONDS) {
      bearings.clear();
      dops.clear();
    }
  }

  private List<Satellite> satellites() {
    return Stream.concat(signals.keySet().stream(), bearings.keySet().stream())
        .filter(prn -> prn != 0)
        .distinct()
        .map(this::satellite)
        .toList();
  }

  private Satellite satellite(int prn) {
    Signal signal = signals.getOrDefault(prn, Signal.NONE);
    Bearing bearing = bearings.getOrDefault(prn, Bearing.NONE);
    return Satellite.of(
        prn,
        prn <= 32 ? Constellation.GPS : null,
        bearing.azimuth(),
        bearing.elevation(),
        signal.cn0(),
        signal.used());
  }
}
