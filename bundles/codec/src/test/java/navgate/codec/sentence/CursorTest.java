package navgate.codec.sentence;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Stamp;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CursorTest {
  private static final SentenceLayout NUMBER = SentenceLayout.of(Fields.decimal("x"));
  private static final SentenceLayout TIME = SentenceLayout.of(Fields.time("x"));
  private static final SentenceLayout LATITUDE = SentenceLayout.of(Fields.latitude("x", 4));

  @Property(seed = "1", tries = 500)
  void readsNumbersAsTheJdkDoes(
      @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 12) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertThat(at(NUMBER, text).number(NUMBER.column("x"))).isEqualTo(Double.parseDouble(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1.2.3", "1e3", "1 ", "--1", "NaN", "1234567890123456789"})
  void whatIsNoNumberIsNan(String text) {
    assertThat(at(NUMBER, text).number(NUMBER.column("x"))).isNaN();
    assertThat(at(NUMBER, text).integer(NUMBER.column("x"))).isEqualTo(Cursor.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3730.0,N|37.5",
        "0045,S|-0.75",
        "3730.0,|NaN",
        "3730.0,E|NaN",
        "3761.0,N|NaN",
        "-3730.0,N|NaN"
      })
  void readsDegrees(String text, Double degrees) {
    assertThat(Double.valueOf(at(LATITUDE, text).degrees(LATITUDE.column("x")))).isEqualTo(degrees);
  }

  @ParameterizedTest
  @CsvSource({
    "161229.487,58349487",
    "161229,58349000",
    "161229.4,58349400",
    "161229.48799,58349487",
    "235960,86400000",
    "16122,",
    "161260,",
    "161229x1,"
  })
  void readsTime(String text, @Nullable Integer millis) {
    Stamp stamp = new Stamp();
    at(TIME, text).time(TIME.column("x"), stamp);
    assertThat(stamp.millisOfDay()).isEqualTo(millis == null ? Stamp.UNSTATED : millis);
  }

  private static Cursor at(SentenceLayout layout, String fields) {
    Cursor cursor = new Cursor().open(ByteView.of(("$GPXYZ," + fields).getBytes(US_ASCII)));
    assertThat(cursor.split(layout)).isTrue();
    return cursor;
  }
}
