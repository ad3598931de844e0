package navgate.mqtt.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PublishRulesTest {
  @Test
  void aDiscoveryPrefixIsPlainTopicLevelsOrEmpty() {
    PublishRules rules = new PublishRules();
    assertThat(List.of("", "homeassistant", "site/ha"))
        .allMatch(prefix -> rules.objection("homeAssistantPrefix", prefix).isEmpty());
    assertThat(List.of("#", "a/+", "/a", "a/", "$SYS"))
        .allMatch(prefix -> rules.objection("homeAssistantPrefix", prefix).isPresent());
  }
}
