package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tingwen.searcher.search.SearchRequest.typed;
import static org.tingwen.searcher.search.TestIndex.ids;
import static org.tingwen.searcher.search.TestIndex.story;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RerankingTest {
  @TempDir Path folder;

  @Test
  void aStoryWithTheQueryTogetherAndInOrderIsRaised() throws IOException {
    String apart = "停课，学校。";
    String together = "铁路公路全部中断，居民紧急撤离山区，台风造成学校今天停课，渔船回港避风，电力公司派员抢修线路，市长视察灾情。";
    try (Searcher searcher = new TestIndex(folder).texts(apart, together, "天气晴朗").open()) {
      SearchRequest request = typed("学校今天停课");

      assertThat(ids(searcher, request.withReranking(false))).startsWith("a", "b");
      assertThat(ids(searcher, request.withExact(true))).startsWith("a", "b");
      assertThat(ids(searcher, request)).startsWith("b", "a");
      for (Ranked hit : searcher.rank(request)) {
        assertThat(hit.score())
            .isCloseTo(searcher.weights(Ranker.COSINE).fuse(hit.scores()), within(1e-6))
            .isLessThanOrEqualTo(1);
      }
    }
  }

  @Test
  void pagesJoinUpAndEveryOrderCountsTheSameStories() throws IOException {
    Random random = new Random(3);
    String[] words = "台风 学校 停课 经济 台湾 风景 学生 上课 天气 ，".split(" ");
    List<ObjectNode> stories = new ArrayList<>();
    for (int i = 0; i < 90; i++) {
      String text =
          random.ints(4, 0, words.length).mapToObj(w -> words[w]).collect(Collectors.joining());
      stories.add(story("s" + i, text).put("date", LocalDate.ofEpochDay(i * 7 % 30).toString()));
    }
    try (Searcher searcher = new TestIndex(folder).stories(stories).open()) {
      SearchRequest request = typed("台风学校停课").withPage(0, 100);
      List<Ranked> paged = new ArrayList<>();
      for (int offset = 0; offset < 90; offset += 7) {
        paged.addAll(searcher.rank(request.withPage(offset, 7)));
      }
      assertThat(paged).isSortedAccordingTo(Comparator.comparingDouble(hit -> -hit.score()));
      assertThat(paged).extracting(Ranked::id).isEqualTo(ids(searcher, request));

      SearchRequest close = request.withCloseMatchesOnly(true);
      for (Order order : Order.values()) {
        assertThat(searcher.tally(request.withOrder(order))).isEqualTo(searcher.tally(request));
        assertThat(ids(searcher, request.withOrder(order)))
            .hasSize(searcher.tally(request).total());
        assertThat(ids(searcher, close.withOrder(order)))
            .hasSize(searcher.tally(close).total())
            .hasSizeBetween(1, paged.size() - 1)
            .hasSameElementsAs(ids(searcher, close));
      }
    }
  }
}
