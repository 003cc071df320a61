package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Lookup;

class ScoringTest {
  private static final String[] WORDS =
      "的 台湾 经济 银行 长 发展 总统 台风 2008年 ， 火山 爆发 CCTV 重庆 会计 股市 行 地震 学校 停课 北京市 机场 五十 。".split(" ");

  @TempDir Path folder;
  private final Random random = new Random(7);
  private final MandarinAnalyzer analyzer = new MandarinAnalyzer();
  private final Map<String, String> texts = new TreeMap<>();

  @Test
  void fieldScoresEqualBruteForceCosineAsStoriesComeAndGo() throws IOException {
    TestIndex index = new TestIndex(folder);
    texts.put("repeats", "台湾".repeat(400));
    change(index, 300);
    try (Searcher searcher = index.open()) {
      for (int round = 0; round < 4; round++) {
        assertThat(searcher.storyCount()).isEqualTo(texts.size());
        for (int query = 0; query < 4; query++) {
          assertCosine(searcher, "台湾" + text(6) + "无人知晓");
        }
        change(index, 12);
        searcher.refresh();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Ranker.class)
  void pruningKeepsTheExhaustiveTopTen(Ranker ranker) throws IOException {
    TestIndex index = new TestIndex(folder);
    change(index, 1500);
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(change(index, 40)))) {
      Corpus corpus = new Corpus(snapshot);
      for (int query = 0; query < 100; query++) {
        String text = text(8);
        assertThat(Exhaustive.agrees(corpus, SearchRequest.typed(text).withRanker(ranker)))
            .as(text)
            .isTrue();
      }
    }
  }

  @Test
  void aSearchWithNoRoomForPostingsFindsTheSame() throws IOException {
    TestIndex index = new TestIndex(folder);
    change(index, 600);
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(change(index, 40)))) {
      Corpus roomy = new Corpus(snapshot);
      Corpus cramped = new Corpus(snapshot);
      Weights weights = Ranker.COSINE.defaultWeights();
      for (int query = 0; query < 20; query++) {
        SearchRequest request =
            SearchRequest.typed("台湾" + text(8)).withCloseMatchesOnly(query % 2 == 0);
        Search held = new Search(roomy.borrow(), request, weights);
        Search streamed = new Search(new Lookup(cramped, 0), request, weights);

        assertThat(streamed.ranking()).isNotEmpty().isEqualTo(held.ranking());
        assertThat(streamed.tally()).isEqualTo(held.tally());
      }
      assertThat(roomy.vitals().cachedBytes()).isPositive();
      assertThat(cramped.vitals().cachedBytes()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Ranker.class)
  void aSearcherThatFollowsTheIndexAnswersAsANewOneDoes(Ranker ranker) throws IOException {
    TestIndex index = new TestIndex(folder);
    try (Searcher following = Searcher.open(change(index, 500))) {
      for (int round = 0; round < 6; round++) {
        try (Searcher fresh = Searcher.open(change(index, 30))) {
          following.refresh();
          for (String query : List.of("台湾", "的经济", "jingji 银行", text(8) + "发展")) {
            SearchRequest request = SearchRequest.typed(query).withRanker(ranker);
            assertThat(following.rank(request)).isNotEmpty().isEqualTo(fresh.rank(request));
            assertThat(following.tally(request)).isEqualTo(fresh.tally(request));
          }
        }
      }
    }
  }

  @Test
  void bm25AndLikelihoodFollowTheirFormulas() throws IOException {
    try (Searcher searcher = new TestIndex(folder).texts("x x y", "y", "z y").open()) {
      SearchRequest request = SearchRequest.typed("x").withExact(true);
      double bm25 = Math.log(1 + 2.5 / 1.5) * 2 * 2.2 / (2 + 1.2 * (0.25 + 0.75 * 3 / 2));
      double likelihood = Math.log((0.15 * 2 / 3 + 0.85 / 6) / (0.85 / 6));
      assertThat(searcher.rank(request.withRanker(Ranker.BM25)).get(0).scores().word())
          .isCloseTo(bm25, within(1e-5));
      assertThat(searcher.rank(request.withRanker(Ranker.LIKELIHOOD)).get(0).scores().word())
          .isCloseTo(likelihood, within(1e-5));
    }
  }

  @Test
  void tiesGoByIdAndPagesJoinUp() throws IOException {
    List<ObjectNode> stories = new ArrayList<>(List.of(TestIndex.story("other", "火山")));
    IntStream.range(100, 300).forEach(id -> stories.add(TestIndex.story("s" + id, "台湾经济")));
    Collections.shuffle(stories, random);
    try (Searcher searcher = new TestIndex(folder).stories(stories).open()) {
      List<String> ids = new ArrayList<>();
      for (int offset = 0; offset < 200; offset += 50) {
        Results page = searcher.search(SearchRequest.typed("台湾").withPage(offset, 50));
        page.hits().forEach(hit -> ids.add(hit.story().id()));
        assertThat(page.more()).isEqualTo(offset < 150);
      }
      assertThat(ids).hasSize(200).isSorted().doesNotHaveDuplicates();
      assertThat(searcher.rank(SearchRequest.typed("台湾").withPage(Integer.MAX_VALUE, 9))).isEmpty();
    }
  }

  private void assertCosine(Searcher searcher, String query) throws IOException {
    Map<String, Double> words = cosines(Field.WORD, query);
    Map<String, Double> syllables = cosines(Field.SYLLABLE, query);
    Map<String, Double> pairs = cosines(Field.PAIR, query);
    List<Ranked> hits = searcher.rank(SearchRequest.typed(query).withExact(true).withPage(0, 1000));
    assertThat(hits)
        .extracting(Ranked::id)
        .containsAll(texts.keySet().stream().filter(id -> syllables.get(id) > 0).toList());
    assertThat(hits).isSortedAccordingTo(Comparator.comparingDouble(hit -> -hit.score()));
    for (Ranked hit : hits) {
      String id = hit.id();
      assertThat(
              new double[] {
                hit.scores().word(), hit.scores().syllable(), hit.scores().pair(), hit.score()
              })
          .containsExactly(
              new double[] {
                words.get(id),
                syllables.get(id),
                pairs.get(id),
                0.30 * words.get(id) + 0.05 * syllables.get(id) + 0.65 * pairs.get(id)
              },
              within(1e-5));
    }
  }

  private Map<String, Double> cosines(Field field, String query) {
    Map<String, Map<String, Long>> counts = new HashMap<>();
    Map<String, Integer> docFreqs = new HashMap<>();
    texts.forEach((id, text) -> counts.put(id, counts(field, text)));
    counts
        .values()
        .forEach(story -> story.keySet().forEach(t -> docFreqs.merge(t, 1, Integer::sum)));
    Map<String, Double> wanted = unitVector(counts(field, query), docFreqs);
    Map<String, Double> cosines = new HashMap<>();
    counts.forEach(
        (id, story) ->
            cosines.put(
                id,
                unitVector(story, docFreqs).entrySet().stream()
                    .mapToDouble(term -> term.getValue() * wanted.getOrDefault(term.getKey(), 0.0))
                    .sum()));
    return cosines;
  }

  private Map<String, Long> counts(Field field, String text) {
    return analyzer.analyze(text).written(field).stream()
        .collect(Collectors.groupingBy(Occurrence::term, Collectors.counting()));
  }

  private Map<String, Double> unitVector(Map<String, Long> counts, Map<String, Integer> docFreqs) {
    Map<String, Double> vector = new HashMap<>();
    counts.forEach(
        (term, count) -> {
          if (docFreqs.containsKey(term)) {
            vector.put(
                term, (1 + Math.log(count)) * Math.log((double) texts.size() / docFreqs.get(term)));
          }
        });
    double length = Math.sqrt(vector.values().stream().mapToDouble(x -> x * x).sum());
    vector.replaceAll((term, weight) -> weight / length);
    return vector;
  }

  /** Adds, replaces and removes stories at random. */
  private Path change(TestIndex index, int changes) throws IOException {
    int ids = texts.size() + changes;
    for (int i = 0; i < changes; i++) {
      texts.compute(
          "s" + random.nextInt(ids), (id, old) -> random.nextInt(3) == 0 ? null : text(30));
    }
    List<ObjectNode> stories = new ArrayList<>();
    texts.forEach((id, text) -> stories.add(TestIndex.story(id, text)));
    return index.stories(stories).update(TestIndex.indexer());
  }

  /** Some words are common and some rare, so that both kinds of term are met. */
  private String text(int maxWords) {
    return random
        .doubles(1 + random.nextInt(maxWords))
        .mapToObj(x -> WORDS[(int) (Math.pow(x, 3) * WORDS.length)])
        .collect(Collectors.joining());
  }
}
