package navgate.mqtt.client;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriptionsTest {
  @ParameterizedTest
  @CsvSource({
    "a/#,a,true",
    "a/#,a/b/c,true",
    "a/+,a,false",
    "a/+,a/,true",
    "a/+,a/b/c,false",
    "+/+,/a,true",
    "+/b,$SYS/b,false",
    "$SYS/#,$SYS/b,true",
    "a/b,a/c,false"
  })
  void matchesAsTheStandardSays(String filter, String topic, boolean matches) {
    assertThat(Subscriptions.matches(filter, topic)).isEqualTo(matches);
  }
}
