package navgate.mqtt.internal.kapua;

/** Bytes that are not a KuraPayload, or are too many. */
public final class MalformedPayloadException extends Exception {
  private static final long serialVersionUID = 1L;

  MalformedPayloadException(String reason) {
    super(reason);
  }
}
