package navgate.protocol.sirf.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.protocol.Observations;

/** The firmware families whose messages differ, as settings and reports spell them. */
public final class Dialects {
  /** SiRF's own firmware, as in its reference manual. */
  public static final String SIRF_GSW = "sirf-gsw";

  /** The u-blox GPS-MS1 and GPS-PS1, on SiRFstar I. */
  public static final String UBLOX_MS1 = "ublox-ms1";

  /** The u-blox TIM, on SiRFstar II. */
  public static final String UBLOX_TIM = "ublox-tim";

  /** Axiom Navigation's receivers, on SiRFstar I. */
  public static final String AXIOM = "axiom";

  private record Rule(String dialect, Pattern version) {}

  /** Each family's version string, in the form that its manual prints. */
  private static final List<Rule> RULES =
      List.of(
          // 1.3.2DKIT344-0301AX: SiRF's baseline, a dash, then Axiom's own version.
          rule(AXIOM, "^1\\.\\d[\\w.]*-\\d+AX\\b"),
          // 1.2.0DKIT119 SM
          rule(UBLOX_MS1, "^1\\.\\d\\.\\d+DKIT\\d+ SM\\b"),
          // 2.1.0R01264 BW A
          rule(UBLOX_TIM, "^2\\.\\d\\.\\d+R\\d+ BW\\b"),
          // 2.3.2-GSW2-2.05.024-C1FLEX1.2 and GSW3.2.2_3.1.00.12-SDK003P1.01a
          rule(SIRF_GSW, "\\bGSW(LT)?\\d"));

  private static final Pattern START_UP_VERSION = Pattern.compile("Version[: ]+(\\S.*)");

  private Dialects() {}

  /** The family that a version string belongs to, if it surely belongs to one. */
  public static Optional<String> ofVersion(String version) {
    String text = version.strip();
    return RULES.stream()
        .filter(rule -> rule.version().matcher(text).find())
        .map(Rule::dialect)
        .findFirst();
  }

  /** The version string in a line of start-up text, as MID 255 and {@code $PSRFTXT} carry it. */
  public static Optional<String> versionIn(String line) {
    Matcher matcher = START_UP_VERSION.matcher(line.strip());
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** Takes a vendor's own message as evidence, which never overrules what is already known. */
  public static void hint(Observations observations, String dialect) {
    if (observations.dialect().isEmpty()) {
      observations.recognise(dialect);
    }
  }

  private static Rule rule(String dialect, String version) {
    return new Rule(dialect, Pattern.compile(version, Pattern.CASE_INSENSITIVE));
  }
}
