package org.eclipse.kura.position;

import java.util.Map;
import org.osgi.service.event.Event;

public class PositionLostEvent extends Event {
  public static final String POSITION_LOST_EVENT_TOPIC = "org/eclipse/kura/position/lost";

  public PositionLostEvent(Map<String, ?> properties) {
    super(POSITION_LOST_EVENT_TOPIC, properties);
  }
}
