package navgate.kura.internal;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import navgate.codec.sentence.ReportSentences;
import org.eclipse.kura.position.GNSSType;
import org.eclipse.kura.position.NmeaPosition;
import org.eclipse.kura.position.PositionListener;
import org.eclipse.kura.position.PositionLockedEvent;
import org.eclipse.kura.position.PositionLostEvent;
import org.eclipse.kura.position.PositionService;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.EventAdmin;
import org.osgi.util.measurement.Measurement;
import org.osgi.util.measurement.Unit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Kura's position service. It has no configuration and no receiver of its own, so that it stays
 * registered whatever happens to those: Kura's cloud connection restarts if it does not. Without a
 * fix it gives zeros, since Kura's callers do not check for null.
 */
@Component(
    immediate = true,
    service = {PositionService.class, ReportConsumer.class, NavgatePositionService.class},
    property = {"service.ranking:Integer=100", "position.provider=navgate"})
public final class NavgatePositionService implements PositionService, ReportConsumer {
  private static final Logger LOG = LoggerFactory.getLogger("navgate.kura");

  private final EventAdmin events;
  private final Selection selection = new Selection();
  private final Map<String, PositionListener> listeners = new ConcurrentHashMap<>();
  private boolean announcedLock;

  @Activate
  public NavgatePositionService(@Reference EventAdmin events) {
    this.events = events;
  }

  void follow(String receiver) {
    selection.follow(receiver);
    announceLock();
  }

  @Override
  public void accept(String receiver, Report report) {
    boolean chosen = selection.accept(receiver, report);
    announceLock();
    if (chosen && !listeners.isEmpty()) {
      if (report instanceof Position position) {
        ReportSentences.of(position, selection.current().sky()).forEach(this::tellListeners);
      } else if (report instanceof Sky sky) {
        ReportSentences.of(sky).forEach(this::tellListeners);
      }
    }
  }

  private synchronized void announceLock() {
    if (isLocked() != announcedLock) {
      announcedLock = !announcedLock;
      events.postEvent(
          announcedLock ? new PositionLockedEvent(Map.of()) : new PositionLostEvent(Map.of()));
    }
  }

  private void tellListeners(String sentence) {
    listeners.forEach(
        (id, listener) -> {
          try {
            // Kura's own service keeps the line feed.
            listener.newNmeaSentence(sentence + "\n");
          } catch (RuntimeException e) {
            LOG.debug("the listener {} failed", id, e);
          }
        });
  }

  @Override
  public org.osgi.util.position.Position getPosition() {
    Selection.View view = selection.current();
    return new org.osgi.util.position.Position(
        new Measurement(Math.toRadians(value(view, Measure.LAT)), Unit.rad),
        new Measurement(Math.toRadians(value(view, Measure.LON)), Unit.rad),
        new Measurement(value(view, Measure.ALT_MSL), Unit.m),
        new Measurement(value(view, Measure.SPEED), Unit.m_s),
        new Measurement(Math.toRadians(value(view, Measure.TRACK)), Unit.rad));
  }

  @Override
  public NmeaPosition getNmeaPosition() {
    Selection.View view = selection.current();
    Map<Dop, Double> dops = view.fix().flatMap(fix -> view.sky()).map(Sky::dops).orElse(Map.of());
    double lat = value(view, Measure.LAT);
    double lon = value(view, Measure.LON);
    double hdop = value(view, Measure.HDOP);
    return new NmeaPosition(
        lat,
        lon,
        value(view, Measure.ALT_MSL),
        value(view, Measure.SPEED),
        value(view, Measure.TRACK),
        view.fix().map(ReportSentences::qualityCode).orElse(0),
        (int) value(view, Measure.SATS_USED),
        hdop,
        dops.getOrDefault(Dop.PDOP, 0.0),
        hdop,
        dops.getOrDefault(Dop.VDOP, 0.0),
        view.fix().map(Position::mode).orElse(FixMode.NO_FIX).number(),
        view.fix().isPresent() ? 'A' : 'V',
        lat < 0 ? 'S' : 'N',
        lon < 0 ? 'W' : 'E');
  }

  @Override
  public @Nullable String getNmeaTime() {
    return selection
        .current()
        .position()
        .map(ReportSentences::time)
        .filter(text -> !text.isEmpty())
        .orElse(null);
  }

  @Override
  public @Nullable String getNmeaDate() {
    return selection
        .current()
        .position()
        .map(ReportSentences::date)
        .filter(text -> !text.isEmpty())
        .orElse(null);
  }

  @Override
  public @Nullable String getLastSentence() {
    Selection.View view = selection.current();
    return view.position()
        .map(position -> ReportSentences.of(position, view.sky()).get(0) + "\n")
        .orElse(null);
  }

  @Override
  public @Nullable LocalDateTime getDateTime() {
    return selection
        .current()
        .position()
        .flatMap(Position::time)
        .flatMap(UtcTime::instant)
        .map(time -> LocalDateTime.ofInstant(time, ZoneOffset.UTC))
        .orElse(null);
  }

  @Override
  public boolean isLocked() {
    return selection.current().fix().isPresent();
  }

  @Override
  public Set<GNSSType> getGnssTypes() {
    return GnssTypes.usedIn(selection.current());
  }

  @Override
  public void registerListener(String listenerId, PositionListener listener) {
    listeners.put(listenerId, listener);
  }

  @Override
  public void unregisterListener(String listenerId) {
    listeners.remove(listenerId);
  }

  private static double value(Selection.View view, Measure measure) {
    return view.fix().map(fix -> fix.get(measure).orElse(0)).orElse(0.0);
  }
}
