package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.search.TopDocs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.searcher.evaluation.Evaluation;
import org.tingwen.searcher.evaluation.Judgments;
import org.tingwen.searcher.evaluation.Queries;
import org.tingwen.searcher.evaluation.Run;

/** Prints the ODSQA table of docs/ranking.md, and holds the rankers to it. */
class MisrecognizedPassagesTest {
  private static final Path DATA = TestIndex.data().resolve("odsqa");

  @TempDir private Path folder;

  @Test
  void theyAreFoundAndBetterThanByStockLucene() throws IOException {
    assumeTrue(Files.isDirectory(DATA), "needs ODSQA");
    TestIndex.indexer().index(DATA.resolve("docs-asr.jsonl"), folder.resolve("index"));
    try (Searcher searcher = Searcher.open(folder.resolve("index"))) {
      check(
          searcher,
          "queries-text.tsv",
          Map.of(Ranker.COSINE, 0.935, Ranker.BM25, 0.960, Ranker.LIKELIHOOD, 0.955));
      check(
          searcher,
          "queries-asr.tsv",
          Map.of(Ranker.COSINE, 0.915, Ranker.BM25, 0.940, Ranker.LIKELIHOOD, 0.935));
    }
  }

  private void check(Searcher searcher, String file, Map<Ranker, Double> floors)
      throws IOException {
    assertThat(report(file, "stock Lucene", stockRun(file)))
        .isBetween(0.9, floors.get(Ranker.BM25));
    Queries queries = Queries.typed(DATA.resolve(file));
    for (Ranker ranker : Ranker.values()) {
      Run run = Run.of(searcher, queries.map(request -> request.withRanker(ranker)));
      assertThat(report(file, ranker.label(), run)).isGreaterThanOrEqualTo(floors.get(ranker));
    }
  }

  private static double report(String queries, String engine, Run run) throws IOException {
    Judgments judgments = Judgments.read(DATA.resolve("qrels.txt"));
    double precision =
        new Evaluation(run, judgments, judgments.queries(), List.of(10)).means().get("mAP@10");
    System.out.printf(Locale.ROOT, "%s, %s: mAP@10 %.3f%n", queries, engine, precision);
    return precision;
  }

  /** Stock Lucene knows nothing of scripts, so it is given Simplified text. */
  private Run stockRun(String file) throws IOException {
    Transliterator simplifier = Transliterator.getInstance("Traditional-Simplified");
    List<JsonNode> passages =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(DATA.resolve("docs-asr.jsonl").toFile())
            .readAll();
    List<String> texts =
        passages.stream()
            .map(one -> simplifier.transliterate(one.path("contents").asText()))
            .toList();
    Path index = Files.createTempDirectory(folder, "stock");
    StockLucene.index(texts, index, new CJKAnalyzer());
    List<String> lines = new ArrayList<>();
    try (StockLucene stock = new StockLucene(index, new CJKAnalyzer())) {
      for (String query : Files.readAllLines(DATA.resolve(file))) {
        String[] columns = query.split("\t", 2);
        TopDocs top = stock.search(simplifier.transliterate(columns[1]));
        for (int i = 0; top != null && i < top.scoreDocs.length; i++) {
          String id = passages.get(top.scoreDocs[i].doc).path("id").asText();
          lines.add(columns[0] + " Q0 " + id + " " + i + " " + -i + " stock");
        }
      }
    }
    return Run.read(Files.write(index.resolve("run"), lines));
  }
}
