package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tingwen.searcher.search.SearchRequest.typed;
import static org.tingwen.searcher.search.TestIndex.ids;
import static org.tingwen.searcher.search.TestIndex.story;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Word;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.mention.Mentions;

class MentionsTest {
  private static final List<String> TEXTS =
      List.of(
          "习近平今天出访。",
          "请大家休息，即时新闻稍后播出。",
          "演习警报已经解除。",
          "学习进步很快。",
          "席近萍发表讲话。",
          "柯索沃的难民",
          "科索沃局势紧张",
          "我们的产品和服务",
          "她穿着和服",
          "川普在紐西蘭演說",
          "特朗普访问新西兰",
          "四川普通话",
          "两架F-16战机起飞。",
          "F十六坠毁",
          "F160不是战机",
          "COVID-19疫苗开始接种。",
          "CCTV5播出了比赛。",
          "iPhone15今天开售。",
          "据W.T.O.统计，贸易回升。",
          "Beyoncé在台北开唱。",
          "Taiwan said nothing",
          "全年基帝批增长",
          "请拨打幺幺零报警。",
          "消防队接到一一九电话。",
          "接到110报警后民警赶到。",
          "共有1100人",
          "九一一事件震惊世界。",
          "二二八和平纪念日。",
          "921大地震十周年。",
          "损失达1亿2千万元。",
          "九月十一日开会。",
          "北京大学开学了");

  private static Searcher searcher;

  @TempDir Path folder;

  @BeforeAll
  static void index(@TempDir Path shared) throws IOException {
    searcher = new TestIndex(shared).stories(TEXTS.stream().map(t -> story(t, t)).toList()).open();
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
          习近平           | 习近平 exact, 席近萍 sound
          "习近平"         | 习近平 exact
          「習近平」        | 习近平 exact
          习近平 -出访      | 席近萍 sound
          xijinping       | 习近平 sound, 席近萍 sound
          科索沃           | 科索沃 exact, 柯索沃 sound
          和服            | 和服 exact
          特朗普           | 川普 exact, 特朗普 exact
          川普 OR 紐西蘭    | 川普 exact, 特朗普 exact, 紐西蘭 exact, 新西兰 exact
          F16             | F-16 exact, F十六 exact
          f 16战机         | F-16战机 exact
          covid19         | COVID-19 exact
          CCTV            | CCTV exact
          iPhone          | iPhone exact
          WTO             | W.T.O exact
          世贸组织          | W.T.O exact
          Beyonce         | Beyoncé exact
          GDP             | 基帝批 sound
          110             | 幺幺零 exact, 110 exact
          幺幺零           | 幺幺零 exact, 110 exact
          119             | 一一九 exact
          9·11            | 九一一 exact
          1.2亿           | 1亿2千万 exact
          bjdx            | 北京大学 sound
          AI              |
          马斯克           |
          ，。             |
          """)
  void findsEveryMentionAndNothingElse(String query, String expected) throws IOException {
    assertThat(searcher.mentions(typed(query)).mentions())
        .extracting(mention -> mention.text() + " " + mention.kind())
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          F16战机   | 两架F-16战机起飞。 | EXACT
          "F16战机" | 两架F-16战机起飞。 | EXACT
          covid19  | COVID-19疫苗开始接种。 | EXACT
          CCTV     | CCTV5播出了比赛。 | EXACT
          iPhone   | iPhone15今天开售。 | EXACT
          WTO      | 据W.T.O.统计，贸易回升。 | EXACT
          Beyonce  | Beyoncé在台北开唱。 | EXACT
          GDP      | 全年基帝批增长 | SOUND
          119      | 消防队接到一一九电话。 | EXACT
          228      | 二二八和平纪念日。 | EXACT
          9·11     | 九一一事件震惊世界。 | EXACT
          1.2亿    | 损失达1亿2千万元。 | EXACT
          bjdx     | 北京大学开学了 | SOUND
          纽西兰 访问 | 特朗普访问新西兰 | EXACT
          科索沃 难民 | 柯索沃的难民 | SOUND
          台北 演唱会 | Beyoncé在台北开唱。 | LOOSE
          """)
  void rankingFindsTheSameAndSaysHowClosely(String query, String first, Hit.Match match)
      throws IOException {
    Hit hit = searcher.search(typed(query)).hits().get(0);
    assertThat(hit.story().id()).isEqualTo(first);
    assertThat(hit.match()).isEqualTo(match);
    assertThat(hit.passage().highlights()).isNotEmpty();
  }

  @Test
  void aLowerThresholdShowsWhatIsInDoubt() throws IOException {
    assertThat(searcher.mentions(typed("习近平"), 0).mentions())
        .hasSizeGreaterThan(2)
        .filteredOn(mention -> mention.snippet().contains("学习"))
        .singleElement()
        .matches(mention -> mention.probability() < 0.2);
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> searcher.mentions(typed("字".repeat(101)))).hasMessageContaining("100");
    assertThatThrownBy(() -> searcher.mentions(typed("字 OR ".repeat(40))))
        .hasMessageContaining("32");
    assertThatThrownBy(() -> searcher.mentions(typed("字"), 2)).hasMessageContaining("0 to 1");
  }

  @Test
  void aMentionHasTheTimesOfItsWordsAndMayBeInTheirAlternatives() throws IOException {
    Segment said =
        new Segment(
            List.of(
                new Word("今天", 0, 1),
                new Word("马克", 1, 2, 0.2, List.of(new Alternative("马斯", 0.4))),
                new Word("清", 2, 3, 0.2, List.of(new Alternative("克", 0.4))),
                new Word("表示", 3, 4)));
    try (Searcher heard = new TestIndex(folder).recording("show", said).open()) {
      assertThat(heard.mentions(typed("马斯克")).mentions())
          .extracting(Mention::text, Mention::kind, Mention::start, Mention::end, Mention::snippet)
          .containsExactly(tuple("马克清", "sound", 1.0, 3.0, "今天马克清表示"));
    }
  }

  @Test
  void aLostOrAddedSyllableIsBridged() throws IOException {
    try (Searcher texts = new TestIndex(folder).texts("博格丹诺维耶夫下雨", "博格丹诺的维奇耶夫下雨").open()) {
      assertThat(texts.mentions(typed("博格丹诺维奇耶夫"), 0.3).mentions())
          .extracting(Mention::text)
          .containsExactlyInAnyOrder("博格丹诺维耶夫", "博格丹诺的维奇耶夫");
    }
  }

  @Test
  void pagesCountsFiltersAndTheWholeListAgree() throws IOException {
    List<ObjectNode> stories = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      String day = LocalDate.of(2020, 1, 1).plusDays(i % 3).toString();
      stories.add(story("s" + i, "科索沃和科索沃").put("date", day).put("station", i < 9 ? "A" : "B"));
    }
    try (Searcher many = new TestIndex(folder).stories(stories).open()) {
      SearchRequest request = typed("科索沃").withOrder(Order.OLDEST);
      List<Mention> all = new ArrayList<>();
      many.forEachMention(request, Mention.THRESHOLD, all::add);
      Mentions page = many.mentions(request.withPage(1195, 10));

      assertThat(all)
          .hasSize(1200)
          .isSortedAccordingTo(Comparator.comparing(m -> m.story().date()));
      assertThat(page.mentions()).isEqualTo(all.subList(1195, 1200));
      assertThat(List.of(page.total(), page.exact(), page.stories()))
          .containsExactly(1200, 1200, 600);
      assertThat(page.byDay().values()).containsExactly(400, 400, 400);
      assertThat(many.mentions(request.withStation("a")).total()).isEqualTo(18);
    }
  }

  @Test
  void aPhraseIsFoundWhereverItIsWrittenHoweverItIsCutAndRead() throws IOException {
    long seed = 11;
    Random random = new Random(seed);
    String characters = "长行重乐会计银市大学生都还地方和平发展";
    String[] texts = new String[26];
    Arrays.setAll(
        texts,
        unused ->
            random
                .ints(60, 0, characters.length())
                .mapToObj(i -> characters.substring(i, i + 1))
                .collect(Collectors.joining()));
    try (Searcher soup = new TestIndex(folder).texts(texts).open()) {
      for (int i = 0; i < 26; i++) {
        int start = random.nextInt(50);
        String phrase = texts[i].substring(start, start + 3 + random.nextInt(6));
        String id = Character.toString('a' + i);
        assertThat(soup.mentions(typed(phrase).withPage(0, 1000)).mentions())
            .as("%s, seed %d", phrase, seed)
            .anyMatch(m -> m.story().id().equals(id) && m.text().equals(phrase) && m.exact());
      }
    }
  }

  @Test
  void anyTextCanBeIndexedAndAskedFor() throws IOException {
    long seed = 5;
    Random random = new Random(seed);
    String[] pieces =
        "科索沃|𠮷|😀|é|e\u0301|㈱|℃|½|ﬁ|１２|3.5亿|幺|F|-|.|%| |，|「|」|\"|OR |ㄅ|xi|ัก|\u0301|\u200d|\n"
            .split("\\|");
    Supplier<String> soup =
        () ->
            "字"
                + random
                    .ints(1 + random.nextInt(9), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
    String[] texts = Stream.generate(soup).limit(26).toArray(String[]::new);
    try (Searcher odd = new TestIndex(folder).texts(texts).open()) {
      for (int i = 0; i < 300; i++) {
        String query = i < texts.length ? texts[i] : soup.get().substring(1) + " 沃";
        for (Mention mention : odd.mentions(typed(query), 0).mentions()) {
          assertThat(mention.snippet().substring(mention.offsetInSnippet()))
              .as("%s, seed %d", query, seed)
              .startsWith(mention.text());
        }
        assertThat(odd.search(typed(query)).hits()).allMatch(hit -> Double.isFinite(hit.score()));
      }
    }
  }

  @Test
  void anArchiveKeepsItsOwnAliases() throws IOException {
    TestIndex index = new TestIndex(folder).texts("小英出席典礼", "蔡英文出访", "别的消息");
    index.update(TestIndex.indexer().withAliases(List.of("# nicknames", "蔡英文，小英")));
    try (Searcher own = index.open()) {
      assertThat(own.mentions(typed("蔡英文")).total()).isEqualTo(2);
      assertThat(ids(own, typed("小英"))).contains("a", "b");
    }
    assertThatThrownBy(() -> TestIndex.indexer().withAliases(List.of("", "蔡英文")))
        .hasMessageContaining("line 2");
  }
}
