package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tingwen.searcher.search.TestIndex.ids;
import static org.tingwen.searcher.search.TestIndex.story;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

class SearcherTest {
  @TempDir Path folder;
  private TestIndex index;

  @BeforeEach
  void makeArchive() throws IOException {
    index = new TestIndex(folder);
  }

  @Test
  void aTermThatEveryStoryHasIsStillFound() throws IOException {
    try (Searcher searcher = index.texts("台风来袭").open()) {
      assertThat(ids(searcher, SearchRequest.typed("台风").withExact(true))).containsExactly("a");
      index.texts("薇信支付", "微信支付").update(TestIndex.indexer());
      searcher.refresh();
      assertThat(ids(searcher, SearchRequest.typed("微信"))).containsExactly("b", "a");
    }
  }

  @Test
  void aRareNearSoundStaysBelowCommonExactMatches() throws IOException {
    try (Searcher searcher = index.texts("宗国", "中国外交", "中国经济", "中国体育", "天气").open()) {
      assertThat(ids(searcher, SearchRequest.typed("中国"))).hasSize(4).endsWith("a");
    }
  }

  @Test
  void theIndexKeepsItsUserWords() throws IOException {
    index.texts("单晓峰的节目", "别的节目").update(TestIndex.indexer());
    index.update(TestIndex.indexer().withUserWords(List.of("单晓峰 shan4 xiao3 feng1")));
    try (Searcher searcher = index.open()) {
      assertThat(searcher.analyzer().analyze("单晓峰").counts(Field.WORD)).containsOnlyKeys("单晓峰");
      assertThat(searcher.rank(SearchRequest.typed("单晓峰")).get(0).scores().word()).isPositive();
      assertThat(searcher.rank(SearchRequest.typed("shanxiao")).get(0).scores().pair())
          .isPositive();
    }
  }

  @Test
  void phrasesFiltersAndDatesNarrowAndOrder() throws IOException {
    index.stories(
        List.of(
            story("a", "经济发展很快").put("date", "2002-01-01").put("station", "中廣"),
            story("b", "发展经济").put("date", "2003-01-01").put("station", "BCC"),
            story("c", "经济"),
            story("d", "飞机").put("date", "2004-01-01").put("title", "航空新闻")));
    SearchRequest economy = SearchRequest.typed("经济");
    LocalDate day = LocalDate.of(2003, 1, 1);
    try (Searcher searcher = index.open()) {
      assertThat(ids(searcher, SearchRequest.typed("“經濟發展”"))).containsExactly("a");
      assertThat(ids(searcher, economy.withStation("中广"))).containsExactly("a");
      assertThat(ids(searcher, economy.withDates(day, day))).containsExactly("b");
      assertThat(ids(searcher, economy.withDates(null, day).withStation("bcc")))
          .containsExactly("b");
      assertThat(ids(searcher, economy.withOrder(Order.NEWEST)))
          .containsExactly("b", "a", "c", "d");
      assertThat(ids(searcher, economy.withOrder(Order.OLDEST).withCloseMatchesOnly(true)))
          .containsExactly("a", "b", "c");
      assertThat(ids(searcher, SearchRequest.typed("航空"))).containsExactly("d");
      assertThat(ids(searcher, SearchRequest.like("a"))).startsWith("b").doesNotContain("a");
      assertThatThrownBy(() -> searcher.search(SearchRequest.like("z")))
          .hasMessage("there is no story z");
    }
  }

  @Test
  void aWordThatCameSecondIsFoundBelowOneThatCameFirst() throws IOException {
    Word doubted = new Word("抬头", 0, 1, 0.5, List.of(new Alternative("地震", 0.3)));
    index
        .texts("地震消息", "别处")
        .recording("heard", new Segment(List.of(doubted, new Word("消息", 1, 2))));
    try (Searcher searcher = index.open()) {
      List<Hit> hits = searcher.search(SearchRequest.typed("地震")).hits();
      assertThat(hits).extracting(hit -> hit.story().id()).containsExactly("a", "heard");
      assertThat(hits.get(1).passage().highlights())
          .containsExactly(new Passage.Highlight(0, 2, false));

      Transcript spoken = new Transcript(1, List.of(new Segment(List.of(doubted))), List.of());
      assertThat(ids(searcher, SearchRequest.spoken(spoken))).containsExactly("heard", "a");

      index.update(TestIndex.indexer().withAlternatives(false));
      searcher.refresh();
      assertThat(ids(searcher, SearchRequest.typed("地震"))).containsExactly("a");
    }
  }

  @Test
  void thePassageIsWhereMostOfTheQueryIsSaid() throws IOException {
    String filler = "今天 各地 天气 晴朗 气温 回升 适合 出门 ".repeat(5);
    index
        .texts("别处")
        .recording("show", said(0, "台风 " + filler), said(70, "台风 造成 学校 停课"), said(90, filler));
    try (Searcher searcher = index.open()) {
      assertThat(searcher.search(SearchRequest.typed("台风 停课")).hits().get(0).passage())
          .isEqualTo(
              new Passage(
                  "台风造成学校停课",
                  70.0,
                  74.0,
                  List.of(new Passage.Highlight(0, 2, true), new Passage.Highlight(6, 8, true))));
    }
  }

  @Test
  void aSummaryKeepsWholeClausesThatSayTheMost() throws IOException {
    String usual = "各位听众大家好，欢迎收听今天的节目，我们现在就来看一看。";
    String news = "强烈台风登陆花莲，铁路公路全部中断。";
    try (Searcher searcher = index.texts(usual + news + usual, usual, usual + "再见").open()) {
      String summary =
          searcher.search(SearchRequest.typed("听众")).hits().stream()
              .filter(hit -> hit.story().id().equals("a"))
              .findFirst()
              .orElseThrow()
              .summary();
      assertThat(summary).contains(news).hasSizeLessThanOrEqualTo(64);
    }
  }

  @Test
  void aSummaryDoesNotRepeatTheSnippet() throws IOException {
    try (Searcher searcher = index.texts("强烈台风登陆花莲，铁路公路全部中断。山区的中小学明天停课。", "别处").open()) {
      Hit hit = searcher.search(SearchRequest.typed("台风")).hits().get(0);
      assertThat(hit.summary()).isEqualTo("山区的中小学明天停课。");
    }
  }

  @Test
  void aHeadlineStandsForAMissingTitleButNotForAStorysOwn() throws IOException {
    String news = "强烈台风登陆花莲。";
    try (Searcher searcher =
        index
            .stories(
                List.of(TestIndex.story("a", news), TestIndex.story("b", news).put("title", "风灾")))
            .open()) {
      assertThat(searcher.search(SearchRequest.typed("台风")).hits())
          .allMatch(hit -> hit.headline().text().equals("强烈台风登陆花莲"))
          .allMatch(hit -> hit.headline().standsForTitle() == hit.story().id().equals("a"));
    }
  }

  @Test
  void aSummaryLeavesOutWhatWasInDoubt() throws IOException {
    String words = "沙漠 钢琴 辣椒 宇宙 铅笔 鲸鱼 陶瓷 蜡烛 冰川 骆驼 琥珀 风筝 珊瑚 麻雀 灯塔 葡萄";
    List<Word> doubted =
        said(0, words).words().stream()
            .map(w -> new Word(w.text(), w.start(), w.end(), 0.1, List.of()))
            .toList();
    Segment sure = said(30, "强烈 台风 今天 凌晨 登陆 花莲 造成 铁路 公路 全部 中断 居民 紧急 撤离 山区 学校 停课");
    try (Searcher searcher =
        index.texts("别处").recording("show", new Segment(doubted), sure).open()) {
      String summary = searcher.search(SearchRequest.typed("钢琴")).hits().get(0).summary();
      assertThat(summary.replaceAll("\\p{P}", "")).isEqualTo(sure.text());
    }
  }

  @Test
  void anIndexRebuiltFromNothingIsPickedUp() throws IOException {
    try (Searcher searcher = index.texts("台风").open()) {
      IOUtils.rm(folder.resolve("index/lucene"));
      searcher.refresh();
      index.texts("地震", "火山").update(TestIndex.indexer());
      assertThat(searcher.storyCount()).isEqualTo(1);
      searcher.refresh();
      assertThat(searcher.story("b")).contains(new Story("b", "火山"));
    }
  }

  private static Segment said(double start, String words) {
    List<Word> timed = new ArrayList<>();
    for (String word : words.split(" ")) {
      timed.add(new Word(word, start + timed.size(), start + timed.size() + 1));
    }
    return new Segment(timed);
  }

  @Test
  void aDaysStoriesAreOrderedByTheirTimes(@TempDir Path other) throws IOException {
    TestIndex timed =
        new TestIndex(other)
            .stories(
                List.of(
                    story("a", "经济").put("date", "2002-01-01T18:00"),
                    story("b", "经济").put("date", "2002-01-02").put("time", "6:00"),
                    story("c", "经济").put("date", "2002-01-01").put("time", "7:00"),
                    story("d", "经济").put("date", "2002-01-01")));
    try (Searcher searcher = timed.open()) {
      assertThat(ids(searcher, SearchRequest.typed("经济").withOrder(Order.OLDEST)))
          .containsExactly("d", "c", "a", "b");
      assertThat(searcher.newest(3)).extracting(Story::id).containsExactly("b", "a", "c");
    }
  }
}
