package org.eclipse.kura.message;

import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public class KuraPayload {
  private final Map<String, Object> metrics = new HashMap<>();
  private @Nullable Date timestamp;
  private @Nullable KuraPosition position;
  private byte @Nullable [] body;

  public @Nullable Date getTimestamp() {
    return timestamp;
  }

  public void setTimestamp(Date timestamp) {
    this.timestamp = timestamp;
  }

  public @Nullable KuraPosition getPosition() {
    return position;
  }

  public void setPosition(KuraPosition position) {
    this.position = position;
  }

  public byte @Nullable [] getBody() {
    return body;
  }

  public void setBody(byte[] body) {
    this.body = body;
  }

  public @Nullable Object getMetric(String name) {
    return metrics.get(name);
  }

  public void addMetric(String name, Object value) {
    metrics.put(name, value);
  }

  public Map<String, Object> metrics() {
    return Collections.unmodifiableMap(metrics);
  }
}
