package org.tingwen.mandarin.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalizedTextTest {
  @ParameterizedTest
  @CsvSource({
    "臺灣經濟, 台湾经济",
    "這裡和那裏, 这里和那里",
    "隨著作業看著著名的原著, 随着作业看着著名的原著",
    "乾隆喝乾了餅乾湯, 乾隆喝干了饼干汤",
    "瞭解瞭望臺, 了解瞭望台",
    "藉口一片狼藉, 借口一片狼藉",
    "答覆顛覆, 答复颠覆",
    "瀋陽沈默, 沈阳沉默",
    "計畫畫畫, 计划画画",
    "彷彿彷徨, 仿佛彷徨",
    "滑鼠與軟體, 滑鼠与软体",
    "ＣＣＴＶ－１　Ａ股, cctv-1 a股"
  })
  void givesTheSameTextForEitherScript(String traditional, String simplified) {
    assertThat(NormalizedText.of(traditional).text()).isEqualTo(simplified);
    assertThat(NormalizedText.of(simplified).text()).isEqualTo(simplified);
  }

  @Test
  void keepsOffsetsWhereLengthsChange() {
    String original = "\u200b😀㎞e\u030c𠁞高清";
    NormalizedText text = NormalizedText.of(original);
    assertThat(text.text()).isEqualTo("😀kmě𠀾高清");
    assertThat(source(original, "😀")).isEqualTo("😀");
    assertThat(source(original, "m")).isEqualTo("㎞");
    assertThat(source(original, "ě")).isEqualTo("e\u030c");
    assertThat(source(original, "𠀾")).isEqualTo("𠁞");
    assertThat(source(original, "高清")).isEqualTo("高清");
  }

  @Test
  void noCharacterChangesTwice() {
    StringBuilder all = new StringBuilder();
    IntStream.range(0, 0x32400).forEach(c -> all.appendCodePoint(c).append(' '));
    String once = NormalizedText.of(all.toString()).text();
    assertThat(NormalizedText.of(once).text().equals(once)).isTrue();
  }

  @Property(seed = "1", tries = 3000)
  void isIdempotentAndItsOffsetsAscend(@ForAll("texts") String original) {
    NormalizedText text = NormalizedText.of(original);
    assertThat(NormalizedText.of(text.text()).text()).isEqualTo(text.text());
    int done = 0;
    for (int i = 0; i < text.text().length(); i++) {
      assertThat(text.originalStart(i)).isBetween(done, text.originalEnd(i + 1) - 1);
      assertThat(text.originalEnd(i + 1)).isLessThanOrEqualTo(original.length());
      done = text.originalStart(i);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("著着藉借沈乾隆名隨作覆回計畫Ｅ˙\u200b\u0301\ud840\udc5e").ofMaxLength(12),
        Arbitraries.strings().all().ofMaxLength(30));
  }

  private static String source(String original, String part) {
    NormalizedText text = NormalizedText.of(original);
    int start = text.text().indexOf(part);
    return original.substring(text.originalStart(start), text.originalEnd(start + part.length()));
  }
}
