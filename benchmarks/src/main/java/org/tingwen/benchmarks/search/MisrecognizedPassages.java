package org.tingwen.benchmarks.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.search.TopDocs;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.searcher.evaluation.Evaluation;
import org.tingwen.searcher.evaluation.Judgments;
import org.tingwen.searcher.evaluation.Queries;
import org.tingwen.searcher.evaluation.Run;
import org.tingwen.searcher.search.Ranker;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.TestIndex;

/** mAP@10 on ODSQA, whose passages and spoken questions are a recognizer's output. */
public final class MisrecognizedPassages implements Measurement {
  @Override
  public void run(Trial trial) throws IOException {
    Path data = trial.data("odsqa");
    Path folder = trial.scratch();
    Judgments judgments = Judgments.read(data.resolve("qrels.txt"));
    TestIndex.indexer().index(data.resolve("docs-asr.jsonl"), folder.resolve("index"));
    try (Searcher searcher = Searcher.open(folder.resolve("index"))) {
      for (String kind : List.of("typed", "spoken")) {
        Path file = data.resolve(kind.equals("typed") ? "queries-text.tsv" : "queries-asr.tsv");
        trial.report(kind + ", stock Lucene", mapAt10(stockRun(data, file, folder), judgments));
        Queries queries = Queries.typed(file);
        Run plain = Run.of(searcher, queries.map(request -> request.withReranking(false)));
        trial.report(kind + ", cosine without reranking", mapAt10(plain, judgments));
        for (Ranker ranker : Ranker.values()) {
          Run run = Run.of(searcher, queries.map(request -> request.withRanker(ranker)));
          trial.report(kind + ", " + ranker.label(), mapAt10(run, judgments));
        }
      }
    }
  }

  static double mapAt10(Run run, Judgments judgments) {
    return Objects.requireNonNull(
        new Evaluation(run, judgments, judgments.queries(), List.of(10)).means().get("mAP@10"));
  }

  /** Stock Lucene knows nothing of scripts, so it is given Simplified text. */
  private static Run stockRun(Path data, Path queries, Path folder) throws IOException {
    Transliterator simplifier = Transliterator.getInstance("Traditional-Simplified");
    List<JsonNode> passages =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(data.resolve("docs-asr.jsonl").toFile())
            .readAll();
    List<String> texts =
        passages.stream()
            .map(one -> simplifier.transliterate(one.path("contents").asText()))
            .toList();
    Path index = Files.createTempDirectory(folder, "stock");
    StockLucene.index(texts, index, new CJKAnalyzer());
    List<String> lines = new ArrayList<>();
    try (StockLucene stock = new StockLucene(index, new CJKAnalyzer())) {
      for (String query : Files.readAllLines(queries)) {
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
