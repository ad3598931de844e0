package navgate.api.report;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A receiver's solution for one epoch, in WGS-84 unless it names another {@link #datum()}. */
public final class Position implements Report {
  private final String protocol;
  private final FixMode mode;
  private final Measures measures;
  private final @Nullable UtcTime time;
  private final boolean timeCorrected;
  private final @Nullable Quality quality;
  private final @Nullable String datum;

  private Position(Builder builder) {
    protocol = builder.protocol;
    mode = builder.mode;
    time = builder.time;
    timeCorrected = builder.timeCorrected;
    if (mode == FixMode.NO_FIX) {
      measures = new Measures().set(Measure.SATS_USED, builder.measures.get(Measure.SATS_USED));
      quality = null;
      datum = null;
    } else if (builder.measures.has(Measure.LAT) && builder.measures.has(Measure.LON)) {
      measures = builder.measures.copy();
      quality = builder.quality;
      datum = builder.datum;
    } else {
      throw new IllegalArgumentException("a fix needs a latitude and a longitude");
    }
  }

  /** Without a fix, all measures but the satellite count are dropped. */
  public static Builder builder(String protocol, FixMode mode, Measures measures) {
    return new Builder(protocol, mode, measures);
  }

  @Override
  public String type() {
    return "position";
  }

  public String protocol() {
    return protocol;
  }

  public FixMode mode() {
    return mode;
  }

  public boolean hasFix() {
    return mode != FixMode.NO_FIX;
  }

  public OptionalDouble get(Measure measure) {
    return measures.has(measure)
        ? OptionalDouble.of(measures.get(measure))
        : OptionalDouble.empty();
  }

  public Optional<UtcTime> time() {
    return Optional.ofNullable(time);
  }

  /** Whether the receiver's date was moved forward by a multiple of 1024 weeks. */
  public boolean timeCorrected() {
    return timeCorrected;
  }

  public Optional<Quality> quality() {
    return Optional.ofNullable(quality);
  }

  /** Present only if the coordinates are in a local datum whose shift to WGS-84 is unknown. */
  public Optional<String> datum() {
    return Optional.ofNullable(datum);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that
        && protocol.equals(that.protocol)
        && mode == that.mode
        && measures.sameAs(that.measures)
        && Objects.equals(time, that.time)
        && timeCorrected == that.timeCorrected
        && quality == that.quality
        && Objects.equals(datum, that.datum);
  }

  @Override
  public int hashCode() {
    return Objects.hash(protocol, mode, time);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(protocol + " " + mode + " " + time + " " + quality);
    for (Measure measure : Measure.values()) {
      get(measure).ifPresent(v -> text.append(' ').append(measure.key()).append('=').append(v));
    }
    return text.toString();
  }

  /** Collects a position's optional parts. */
  public static final class Builder {
    private final String protocol;
    private final FixMode mode;
    private final Measures measures;
    private @Nullable UtcTime time;
    private boolean timeCorrected;
    private @Nullable Quality quality;
    private @Nullable String datum;

    private Builder(String protocol, FixMode mode, Measures measures) {
      this.protocol = protocol;
      this.mode = mode;
      this.measures = measures;
    }

    public Builder time(@Nullable UtcTime time, boolean corrected) {
      this.time = time;
      this.timeCorrected = corrected;
      return this;
    }

    public Builder quality(@Nullable Quality quality) {
      this.quality = quality;
      return this;
    }

    public Builder datum(@Nullable String datum) {
      this.datum = datum;
      return this;
    }

    public Position build() {
      return new Position(this);
    }
  }
}
