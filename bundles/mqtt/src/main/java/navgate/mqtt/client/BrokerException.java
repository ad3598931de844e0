package navgate.mqtt.client;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Instant;
import java.util.Objects;
import javax.net.ssl.SSLHandshakeException;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Why a broker cannot be used, in words for an operator that hold no secret. */
public final class BrokerException extends IOException {
  private static final long serialVersionUID = 1L;

  private static final String HUNG_UP = "the broker closed the connection";

  private final boolean refusal;

  BrokerException(String message) {
    this(message, false);
  }

  private BrokerException(String message, boolean refusal) {
    super(message.replaceAll("\\p{Cntrl}", " "));
    this.refusal = refusal;
  }

  static BrokerException refusal(String message) {
    return new BrokerException(message, true);
  }

  /** Whether a login or a certificate is at fault, which trying again soon will not cure. */
  boolean isRefusal() {
    return refusal;
  }

  /**
   * This failure, had before the login was answered on a TLS connection. A broker that refuses a
   * client's certificate hangs up, and its alert is lost if the client was writing just then.
   */
  BrokerException overTls() {
    return HUNG_UP.equals(getMessage())
        ? new BrokerException(
            HUNG_UP + "; it may want a valid client certificate, or have no TLS on this port")
        : this;
  }

  static BrokerException explaining(Throwable failure) {
    Throwable deepest = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BrokerException explained) {
        return explained;
      } else if (cause instanceof CertificateException certificate) {
        return refusal(CertificateFault.describe(certificate, Instant.now()));
      } else if (cause instanceof SSLHandshakeException && isAlert(cause)) {
        return refusal(
            "the broker refused the TLS handshake, most likely for want of a valid client"
                + " certificate ("
                + cause.getMessage()
                + ")");
      } else if (cause instanceof MqttException mqtt && isLoginRefusal(mqtt)) {
        return refusal("the broker refused the login (" + mqtt.getMessage() + ")");
      } else if (cause instanceof UnknownHostException) {
        return new BrokerException("the host's name cannot be resolved");
      }
      deepest = cause;
    }
    return new BrokerException(
        isHangUp(deepest)
            ? HUNG_UP
            : Objects.requireNonNullElse(deepest.getMessage(), deepest.getClass().getSimpleName()));
  }

  /** Which of these a hang-up looks like is a matter of timing. */
  private static boolean isHangUp(Throwable failure) {
    return failure instanceof EOFException
        || String.valueOf(failure.getMessage()).matches("(Broken pipe|Connection reset).*");
  }

  private static boolean isAlert(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("Received fatal alert");
  }

  private static boolean isLoginRefusal(MqttException failure) {
    return switch (failure.getReasonCode()) {
      case MqttException.REASON_CODE_INVALID_CLIENT_ID,
          MqttException.REASON_CODE_FAILED_AUTHENTICATION,
          MqttException.REASON_CODE_NOT_AUTHORIZED ->
          true;
      default -> false;
    };
  }
}
