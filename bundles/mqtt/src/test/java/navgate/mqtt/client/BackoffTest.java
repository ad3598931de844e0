package navgate.mqtt.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackoffTest {
  private final Backoff backoff = new Backoff(new Random(7));

  private void expect(boolean refused, long... ceilings) {
    for (long ceiling : ceilings) {
      assertThat(backoff.next(refused).toMillis()).isBetween(ceiling / 2, ceiling);
    }
  }

  @Test
  void doublesUpToTheLimitForTheKindOfFailure() {
    expect(false, 500, 1000, 2000, 4000, 8000, 10_000, 10_000);
    expect(true, 20_000, 40_000, 60_000, 60_000);
    expect(false, 10_000);
    backoff.reset();
    expect(true, 500);
  }

  @Test
  void spreadsAFleetOut() {
    assertThat(Stream.generate(() -> backoff.next(false)).limit(100).distinct())
        .hasSizeGreaterThan(90);
  }
}
