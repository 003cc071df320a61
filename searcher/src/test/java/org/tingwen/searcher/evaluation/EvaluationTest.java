package org.tingwen.searcher.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.TestIndex;
import org.tingwen.searcher.search.Weights;

class EvaluationTest {
  @TempDir Path folder;

  @Test
  void measuresEqualThoseOfTrecEval() throws IOException {
    Path sample = TestIndex.data().resolve("trec_eval");
    assumeTrue(Files.isDirectory(sample), "needs the trec_eval sample");
    Map<String, String> expected = new HashMap<>();
    for (String line : Files.readAllLines(sample.resolve("out.test.a"))) {
      expected.put(line.split("\\s+")[0], line.split("\\s+")[2]);
    }
    Judgments judgments = Judgments.read(sample.resolve("qrels.test"));
    List<Integer> cutoffs = List.of(5, 10, 15, 20, 30, 100, 200, 500, 1000);
    Evaluation evaluation =
        new Evaluation(
            Run.read(sample.resolve("results.test")), judgments, judgments.queries(), cutoffs);

    Map<String, Double> ours = new HashMap<>(evaluation.means());
    ours.keySet().removeIf(name -> name.startsWith("mAP@"));
    for (int step = 0; step <= 10; step++) {
      String name = String.format(Locale.ROOT, "iprec_at_recall_%.2f", step / 10.0);
      ours.put(name, evaluation.precisionByRecall().get(step));
    }
    assertThat(ours).hasSize(50);
    ours.forEach(
        (name, value) ->
            assertThat(value)
                .as(name)
                .isCloseTo(Double.parseDouble(expected.get(name)), within(0.0000501)));
  }

  @Test
  void theTwoAveragePrecisionsDivideDifferently() throws IOException {
    Judgments judgments = Judgments.read(file("q 0 a 0\nq 0 b 2\nq 0 c 1\nunanswered 0 a 1\n"));
    Run run = Run.read(file("q Q0 a 1 9 x\nq Q0 b 2 8 x\n"));
    Evaluation evaluation = new Evaluation(run, judgments, judgments.queries(), List.of(10));
    assertThat(evaluation.perQuery().get("q"))
        .containsEntry("mAP@10", 0.5)
        .containsEntry("map_cut_10", 0.25);
    assertThat(evaluation.perQuery().get("q").get("ndcg"))
        .isCloseTo((2 / Math.log(3)) / (2 / Math.log(2) + 1 / Math.log(3)), within(1e-12));
    assertThat(evaluation.means()).containsEntry("mAP@10", 0.25);
  }

  @Test
  void anExportedRunKeepsItsTiesAndItsSixColumns() throws IOException {
    Path texts = folder.resolve("texts.jsonl");
    Files.write(
        texts,
        Stream.of("a 1", "a 2", "a 3")
            .map(id -> "{\"id\":\"" + id + "\",\"contents\":\"台风\"}")
            .toList());
    TestIndex.indexer().index(texts, folder.resolve("index"));
    Judgments judgments = Judgments.read(file("q 0 a 1 1\n"));
    Path exported = folder.resolve("run");
    try (Searcher searcher = Searcher.open(folder.resolve("index"))) {
      Run.of(searcher, Queries.typed(file("\"q\"\t\"抬风\"\n")).requests()).write(exported);
    }
    assertThat(Files.readAllLines(exported))
        .hasSize(3)
        .allMatch(line -> line.split(" ").length == 6);
    assertThat(new Evaluation(Run.read(exported), judgments, Set.of("q"), List.of(1)).means())
        .containsEntry("P_1", 1.0);
  }

  @Test
  void badLinesAreNamed() {
    assertThatThrownBy(() -> Judgments.read(file("q 0 a 1\nq 0 b yes\n")))
        .hasMessageEndingWith("line 2: expected QUERY 0 STORY GRADE");
    assertThatThrownBy(() -> Run.read(file("q Q0 a 1 2 x\nq Q0 a 2 1 x\n")))
        .hasMessageContaining("ranked twice");
    assertThatThrownBy(() -> Queries.typed(file("q 台风\n")))
        .hasMessageContaining("line 1: expected an id, a tab");
    assertThatThrownBy(() -> Queries.typed(file("q\t甲\nq\t乙\n")))
        .hasMessageContaining("two queries");
  }

  @Test
  void tuningFindsTheFieldThatTellsStoriesApart() throws IOException {
    String[] homophones = {"公式", "攻势", "工事", "期中", "其中", "器重"};
    StringBuilder queries = new StringBuilder();
    StringBuilder qrels = new StringBuilder();
    for (int i = 0; i < homophones.length; i++) {
      queries.append(i + "\t" + homophones[i] + "\n");
      qrels.append(i + " 0 " + (char) ('a' + i) + " 1\n");
    }
    try (Searcher searcher = new TestIndex(folder).texts(homophones).open()) {
      Tuning tuning =
          Tuning.of(
              searcher,
              Queries.typed(file(queries.toString())).requests(),
              Judgments.read(file(qrels.toString())),
              new Weights(0, 0, 1),
              10);
      assertThat(tuning.before()).isLessThan(0.7);
      assertThat(tuning.crossValidated()).isEqualTo(1);
      assertThat(tuning.weights().word()).isPositive();
    }
  }

  private Path file(String contents) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "", ".txt"), contents);
  }
}
