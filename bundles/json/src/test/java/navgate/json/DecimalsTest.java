package navgate.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class DecimalsTest {
  @Property(seed = "11")
  void agreesWithBigDecimal(
      @ForAll @LongRange(min = -99_999_999_999_999L, max = 99_999_999_999_999L) long steps,
      @ForAll @IntRange(max = 9) int decimals) {
    BigDecimal exact = BigDecimal.valueOf(steps, decimals).stripTrailingZeros();
    BigDecimal shown = exact.setScale(Math.max(exact.scale(), Math.min(decimals, 1)));
    assertThat(Decimals.format(exact.doubleValue(), decimals)).isEqualTo(shown.toPlainString());
  }
}
