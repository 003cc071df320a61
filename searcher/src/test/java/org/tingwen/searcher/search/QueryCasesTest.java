package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tingwen.searcher.search.TestIndex.ids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a thing is asked for, and however it was written or misheard, it is found. */
class QueryCasesTest {
  private static final List<String> TEXTS =
      List.of(
          "银行行长在重庆当会计",
          "CCTV-高清《新闻》",
          "Ａ股收盘",
          "𠮷野家😀",
          "他先走",
          "西安古城",
          "一路平安",
          "北京天气",
          "绿色能源",
          "微信支付",
          "薇信支付",
          "珠江桥牌蚝油",
          "二零零八年奥运",
          "下降百分之五十",
          "三点五亿美元",
          "两万居民",
          "1997年回归",
          "上涨12%",
          "7.2万吨",
          "臺灣經濟",
          "科索沃局势",
          "柯索佛难民",
          "中国队",
          "牛奶涨价",
          "上海市政府",
          "伤害消费者",
          "大家一起四舍五入",
          "第1名4比5",
          "这座大桥很长很宽",
          "乔迁之喜宴客");

  private static Searcher searcher;

  @BeforeAll
  static void index(@TempDir Path folder) throws IOException {
    searcher =
        new TestIndex(folder)
            .stories(TEXTS.stream().map(t -> TestIndex.story(t, t)).toList())
            .open();
  }

  @AfterAll
  static void close() throws IOException {
    searcher.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          yinhang   | 银行行长在重庆当会计
          cctv      | CCTV-高清《新闻》
          a股       | Ａ股收盘
          𠮷        | 𠮷野家😀
          😀        | 𠮷野家😀
          xi'an     | 西安古城
          xi an     | 西安古城
          pingan    | 一路平安
          Běijīng   | 北京天气
          bei3jing1 | 北京天气
          ㄅㄟˇㄐㄧㄥ | 北京天气
          北jing    | 北京天气
          "beijing" | 北京天气
          lv        | 绿色能源
          lü        | 绿色能源
          微信      | 微信支付 薇信支付
          薇信      | 薇信支付 微信支付
          上海      | 上海市政府 伤害消费者
          桥        | 珠江桥牌蚝油
          珠江桥    | 珠江桥牌蚝油
          2008年    | 二零零八年奥运
          "2008年"  | 二零零八年奥运
          50%       | 下降百分之五十
          3.5亿     | 三点五亿美元
          20000     | 两万居民
          一九九七年 | 1997年回归
          百分之十二 | 上涨12%
          七万两千  | 7.2万吨
          台湾经济  | 臺灣經濟
          科索沃    | 科索沃局势 柯索佛难民
          柯索佛    | 柯索佛难民 科索沃局势
          zongguo   | 中国队
          liulai    | 牛奶涨价
          """)
  void findsFirst(String query, String expected) throws IOException {
    for (Ranker ranker : Ranker.values()) {
      assertThat(ids(searcher, SearchRequest.typed(query).withRanker(ranker)))
          .as(ranker.label())
          .startsWith(expected.split(" "));
    }
  }

  @Test
  void ambiguousPinyinFindsEveryReading() throws IOException {
    assertThat(ids(searcher, SearchRequest.typed("xian"))).contains("他先走", "西安古城");
  }

  @Test
  void numeralsInsideWordsAreNotNumbers() throws IOException {
    assertThat(ids(searcher, SearchRequest.typed("1 4 5").withWeights(new Weights(1, 0, 0))))
        .containsExactly("第1名4比5");
  }

  @Test
  void bothScriptsRankAlike() throws IOException {
    assertThat(searcher.rank(SearchRequest.typed("臺灣經濟")))
        .isEqualTo(searcher.rank(SearchRequest.typed("台湾经济")));
  }

  @Test
  void exactMeansNoExpansion() throws IOException {
    assertThat(ids(searcher, SearchRequest.typed("zongguo").withExact(true))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "AND", "*", "，。", "\"", "\"\"", "x:[y"})
  void thereIsNoSyntaxToGetWrong(String query) throws IOException {
    assertThat(ids(searcher, SearchRequest.typed(query))).isEmpty();
  }

  @Test
  void limitsAreNamed() throws IOException {
    assertThatThrownBy(() -> SearchRequest.typed(" ")).hasMessageContaining("empty");
    assertThatThrownBy(() -> SearchRequest.typed("字".repeat(10_001)))
        .hasMessageContaining("10,000");
    assertThatThrownBy(() -> SearchRequest.typed("字").withPage(0, 1001))
        .hasMessageContaining("1,000");
    assertThat(ids(searcher, SearchRequest.typed("\"" + "xian".repeat(2499) + "\""))).isEmpty();
    assertThat(ids(searcher, SearchRequest.typed("北京".repeat(5000)))).startsWith("北京天气");
  }

  @Test
  void highlightsTellExactFromSoundAlike() throws IOException {
    assertThat(marks("高清", 0)).containsExactly("高清 exact");
    assertThat(marks("台湾", 0)).containsExactly("臺灣 exact");
    assertThat(marks("2008年", 0)).containsExactly("二零零八年 exact");
    assertThat(marks("微信", 1)).containsExactly("薇信 sound");
    assertThat(marks("yinhang", 0)).containsExactly("银行 sound");
  }

  private static List<String> marks(String query, int rank) throws IOException {
    Passage passage = searcher.search(SearchRequest.typed(query)).hits().get(rank).passage();
    return passage.highlights().stream()
        .map(h -> passage.text().substring(h.start(), h.end()) + (h.exact() ? " exact" : " sound"))
        .toList();
  }
}
