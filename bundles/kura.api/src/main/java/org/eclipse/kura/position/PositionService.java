package org.eclipse.kura.position;

import java.time.LocalDateTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.util.position.Position;

public interface PositionService {
  Position getPosition();

  NmeaPosition getNmeaPosition();

  @Nullable String getNmeaTime();

  @Nullable String getNmeaDate();

  @Nullable String getLastSentence();

  @Nullable LocalDateTime getDateTime();

  boolean isLocked();

  Set<GNSSType> getGnssTypes();

  void registerListener(String listenerId, PositionListener listener);

  void unregisterListener(String listenerId);
}
