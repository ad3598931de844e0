package navgate.cli.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WideTextTest {
  /** Zodiac's small 16-bit words look like UTF-16 text. */
  @Property(seed = "3", tries = 200)
  void binaryWordsPassUnchanged(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] words = new byte[2000 + random.nextInt(2)];
    for (int i = 0; i < words.length; i += 2) {
      words[i] = (byte) (random.nextInt(8) == 0 ? '$' : random.nextInt(70));
    }
    words[0] = '$';
    ByteArrayOutputStream passed = new ByteArrayOutputStream();
    WideText text = new WideText(passed::write);
    text.accept(words, words.length);
    text.finish();
    assertThat(passed.toByteArray()).isEqualTo(words);
  }
}
