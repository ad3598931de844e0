package navgate.mqtt.client;

import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertPathValidatorException.BasicReason;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Set;

/** Says what is wrong with a broker's certificate. A gateway often boots with a wrong clock. */
final class CertificateFault {
  /** A broker in use is not left with an expired certificate for this long. */
  private static final Duration LONGEST_NEGLECT = Duration.ofDays(365);

  private CertificateFault() {}

  static String describe(CertificateException failure, Instant now) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertPathValidatorException invalid && isAboutDates(invalid)) {
        X509Certificate certificate =
            (X509Certificate) invalid.getCertPath().getCertificates().get(invalid.getIndex());
        return outOfDate(
            certificate.getNotBefore().toInstant(), certificate.getNotAfter().toInstant(), now);
      }
      if (cause instanceof CertPathValidatorException
          || cause instanceof CertPathBuilderException) {
        return "its certificate is not from a trusted CA; check the CA file ("
            + cause.getMessage()
            + ")";
      }
    }
    return "its certificate is not for this host name or this use (" + failure.getMessage() + ")";
  }

  private static boolean isAboutDates(CertPathValidatorException invalid) {
    return invalid.getIndex() >= 0
        && Set.of(BasicReason.EXPIRED, BasicReason.NOT_YET_VALID).contains(invalid.getReason());
  }

  /** Gives the clock to the day only, so that the problem reads the same at the next attempt. */
  static String outOfDate(Instant notBefore, Instant notAfter, Instant now) {
    String clock = "this host's clock, which says " + LocalDate.ofInstant(now, ZoneOffset.UTC);
    if (!now.isAfter(notAfter)) {
      return "its certificate is not valid until " + notBefore + "; the likely cause is " + clock;
    }
    String expired = "its certificate expired at " + notAfter;
    return now.isAfter(notAfter.plus(LONGEST_NEGLECT))
        ? expired + "; the likely cause is " + clock
        : expired + "; renew it, or else check " + clock;
  }
}
