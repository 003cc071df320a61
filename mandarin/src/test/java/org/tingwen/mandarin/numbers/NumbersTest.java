package org.tingwen.mandarin.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.mandarin.text.Numbers;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2008年 | 二零零八年
          5000年 | 五千年
          1998-2000年 | 一九九八到二零零零年
          2008人 | 两千零八人
          50% | 百分之五十
          0.5‰ | 千分之零点五
          3.5亿 | 三点五亿
          2.5米 | 二点五米
          20000 | 两万
          1,010,015元 | 一百零一万零一十五元
          12月2日 | 十二月二日
          2个 | 两个
          第2个 | 第二个
          2020-01-05 | 二零二零年一月五日
          8:05 | 八点零五分
          1/3 | 三分之一
          3-5天 | 三到五天
          气温-5度 | 气温负五度
          007 | 零零七
          13912345678 | 一三九一二三四五六七八
          """)
  void spellsDigitsAsTheyAreSaid(String written, String said) {
    assertThat(Numbers.spellOut(written)).isEqualTo(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2008 | 2008年 二零零八年 二〇〇八年 两千零八年
          1234 | 1234 一二三四
          98 | 98年 九八年
          50% | 50% 百分之五十 百分之50 50.0%
          100% | 100% 百分之百 百分之一百
          2.5% | 2.5% 百分之二点五
          350000000 | 3.5亿 三点五亿 三亿五千万 3亿5000万 3亿5千万 350,000,000
          110 | 110 一百一十 一一零 幺幺零
          20000 | 20000 两万 二万 2万
          25000 | 两万五 两万五千 2万5千 2.5万
          1200000000000 | 1.2万亿 一万两千亿 一点二万亿
          10000000 | 一千万 1千万 1000万
          150000 | 十五万 15万
          21 | 二十一起事故 第二十一届
          3 | 三个 第三 三月 3人 03月 统一三个
          2 | 两个 二月 2个
          1.5 | 一点五米
          0.8 | 零点八
          007 | 007 零零七
          """)
  void givesOneValueHoweverANumberIsWritten(String value, String texts) {
    for (String text : texts.split(" ")) {
      assertThat(values(text)).as(text).containsExactly(value);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "一起", "四舍五入", "十分重要", "千万不要", "万一", "统一", "唯一一点", "三明治", "老百姓", "几十万", "三四个", "七八十人",
        "乱七八糟", "一五一十", "十全十美", "一点一滴", "星期三", "mp3", "百分点"
      })
  void leavesNumeralsInOtherWordsAlone(String text) {
    assertThat(values(text)).isEmpty();
  }

  @Test
  void aTimeIsNotADecimal() {
    assertThat(values("八点三十分")).containsExactly("8", "30");
  }

  @Test
  void givesOffsetsAndSpokenForms() {
    assertThat(Numbers.find("在2008年增长20%"))
        .containsExactly(
            new Numbers.Span(1, 5, "2008", List.of("二零零八", "两千零八", "二千零八")),
            new Numbers.Span(8, 11, "20%", List.of("百分之二十")));
    assertThat(Numbers.find("3.5亿").get(0).spoken()).containsExactly("三点五亿", "三亿五千万");
  }

  @Property(seed = "1")
  void findsTheValueOfWhatItSpells(
      @ForAll @LongRange(min = 11, max = 99_999_999) long digits,
      @ForAll @IntRange(max = 7) int zeros) {
    String value = digits + "0".repeat(zeros);
    assertThat(values(Numerals.quantity(value) + "元")).containsExactly(value);
  }

  @Property(seed = "1", tries = 3000)
  void copesWithAnyJumbleOfNumerals(
      @ForAll
          @Chars({'0', '2', '.', ',', '%', ':', '-', '零', '一', '两', '十', '百', '千', '万', '亿', '点'})
          String text) {
    assertThat(Numbers.spellOut(text)).doesNotContainPattern("\\d");
    int done = 0;
    for (Numbers.Span span : Numbers.find(text)) {
      assertThat(span.start()).isBetween(done, span.end() - 1);
      assertThat(span.value()).matches("\\d+(\\.\\d+)?%?");
      done = span.end();
    }
  }

  private static List<String> values(String text) {
    return Numbers.find(text).stream().map(Numbers.Span::value).toList();
  }
}
