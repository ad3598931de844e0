package navgate.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import navgate.cli.WrongUsage;
import navgate.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentsTest {
  @Test
  void typesValuesAndNestsKeys() {
    List<String> words =
        List.of("a=15.5", "b=true", "c=cold", "d.e=[1,2]", "d.f=\"41\"", "g=x=y", "h=", "i=007");
    assertThat(Json.text(Assignments.parse(words)).replace('"', '\''))
        .isEqualTo(
            "{'a':15.5,'b':true,'c':'cold','d':{'e':[1,2],'f':'41'},'g':'x=y','h':'','i':'007'}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "=1", "a..b=1", "a=1 a=2", "a=1 a.b=2", "a.b=1 a=2"})
  void refusesWhatIsNotOneValueForEachKey(String words) {
    assertThatThrownBy(() -> Assignments.parse(List.of(words.split(" ", -1))))
        .isInstanceOf(WrongUsage.class);
  }
}
