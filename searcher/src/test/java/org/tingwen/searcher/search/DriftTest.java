package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.indexer.archive.Corrections;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Word;

/** Scores between one census and the next. */
class DriftTest {
  private static final SearchRequest QUERY =
      SearchRequest.typed("台风登陆").withExact(true).withPage(0, 100);

  @TempDir private Path folder;
  private TestIndex archive;
  private Path index;

  @BeforeEach
  void index() throws IOException {
    List<String> words = List.of("台风", "登陆", "股市", "经济", "学校", "停课", "机场", "关闭");
    var random = new Random(3);
    archive =
        new TestIndex(folder)
            .stories(
                IntStream.range(0, 40)
                    .mapToObj(
                        i ->
                            TestIndex.story(
                                "s" + i,
                                random
                                    .ints(3, 0, 8)
                                    .mapToObj(words::get)
                                    .collect(Collectors.joining())))
                    .toList())
            .recording("show", new Segment(List.of(new Word("火山", 0, 1), new Word("登陆", 1, 2))));
    index = archive.update(TestIndex.indexer());
  }

  @Test
  void aCorrectionIsScoredNearlyRightAtOnceAndExactlyAfterARun() throws IOException {
    try (Searcher searcher = Searcher.open(index)) {
      correct(searcher, "台风");
      assertThat(searcher.vitals().drift()).isEqualTo(1.0 / 41);
      Map<String, Double> between = scores(searcher);

      archive.update(TestIndex.indexer());
      searcher.refresh();

      assertThat(searcher.vitals().drift()).isZero();
      Map<String, Double> exact = scores(searcher);
      assertThat(exact.get("show")).isCloseTo(1, within(1e-6));
      assertThat(between).isNotEqualTo(exact).containsOnlyKeys(exact.keySet());
      exact.forEach(
          (id, score) -> assertThat(between.get(id)).isCloseTo(score, withinPercentage(10)));
    }
  }

  @Test
  void editsAloneBringACensusOnceATenthOfTheStoriesHaveChanged() throws IOException {
    try (Searcher searcher = Searcher.open(index)) {
      List<Double> drifts = new ArrayList<>();
      for (String word : List.of("台风", "股市", "经济", "学校", "机场")) {
        correct(searcher, word);
        drifts.add(searcher.vitals().drift() * 41);
      }
      assertThat(drifts).map(Math::round).containsExactly(1L, 2L, 3L, 4L, 0L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lost", "empty", "cut", "flipped"})
  void aDamagedCensusChangesNoScoreAndIsTakenAgain(String damage) throws IOException {
    Map<String, Double> exact = scores();
    Path file = census();
    byte[] whole = Files.readAllBytes(file);
    byte[] flipped = whole.clone();
    flipped[60] ^= 0x40;
    Files.delete(file);
    switch (damage) {
      case "empty" -> Files.createFile(file);
      case "cut" -> Files.write(file, Arrays.copyOf(whole, whole.length / 2));
      case "flipped" -> Files.write(file, flipped);
      default -> {}
    }

    assertThat(scores()).isEqualTo(exact);
    archive.update(TestIndex.indexer());
    assertThat(census()).hasBinaryContent(whole);
  }

  @Test
  void aCensusOfANewerFormatIsRefusedAndLeft() throws IOException {
    byte[] newer = ByteBuffer.wrap(Files.readAllBytes(census())).putInt(0, 2).array();
    Files.write(census(), newer);

    assertThatThrownBy(this::scores).hasMessageContaining("format 2 needs a newer Tingwen");
    assertThatThrownBy(() -> archive.update(TestIndex.indexer()))
        .hasMessageContaining("needs a newer Tingwen");
    assertThat(census()).hasBinaryContent(newer);
  }

  private void correct(Searcher searcher, String word) throws IOException {
    new Corrections(index).replace(searcher.story("show").orElseThrow(), 0, 1, word);
    searcher.refresh();
  }

  private Path census() throws IOException {
    try (Stream<Path> files = Files.list(index.resolve("statistics"))) {
      return files.findAny().orElseThrow();
    }
  }

  private Map<String, Double> scores() throws IOException {
    try (Searcher searcher = Searcher.open(index)) {
      return scores(searcher);
    }
  }

  private static Map<String, Double> scores(Searcher searcher) throws IOException {
    return searcher.rank(QUERY).stream().collect(Collectors.toMap(Ranked::id, Ranked::score));
  }
}
