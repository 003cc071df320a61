package org.tingwen.benchmarks.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.analysis.cn.smart.SmartChineseAnalyzer;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Timing;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.search.Exhaustive;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.TestIndex;

/** Indexing and searching so many {@code stories}, against stock Lucene. */
public final class SearchSpeed implements Measurement {
  private static final int QUERIES = 100_000;
  private static final int CHECKED_QUERIES = 200;

  @Override
  public void run(Trial trial) throws Exception {
    Path folder = trial.scratch();
    SampledTexts texts =
        new SampledTexts(trial.data("text"), Integer.parseInt(trial.parameter("stories")));
    Files.write(folder.resolve("short.txt"), texts.shortQueries(QUERIES));
    Files.write(folder.resolve("sentence.txt"), texts.sentenceQueries(QUERIES));
    measureIndexing(texts, folder, trial);
    checkAgainstExhaustive(folder, trial);
    measureLatency(folder, trial);
  }

  private static void measureIndexing(SampledTexts texts, Path folder, Trial trial)
      throws Exception {
    Path archive = folder.resolve("stories.jsonl");
    texts.writeArchive(archive);
    List<String> stories = texts.stories();
    Indexer indexer = TestIndex.indexer().withThreads(1);
    Timing.Work update = () -> indexer.index(archive, folder.resolve("tingwen"));
    double ours = Timing.processor(update);
    double smart =
        Timing.processor(
            () -> StockLucene.index(stories, folder.resolve("smart"), new SmartChineseAnalyzer()));
    trial.report("indexing, processor s", ours);
    trial.report("indexing, ratio to SmartChineseAnalyzer", ours / smart);
    StockLucene.index(stories, folder.resolve("bigrams"), new CJKAnalyzer());
    Files.writeString(
        archive, TestIndex.story("new", stories.get(0)) + "\n", StandardOpenOption.APPEND);
    trial.report("adding one story, processor s", Timing.processor(update));
  }

  private static void checkAgainstExhaustive(Path folder, Trial trial) throws IOException {
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(folder.resolve("tingwen")))) {
      Corpus corpus = new Corpus(snapshot);
      for (String kind : List.of("short", "sentence")) {
        int differing = 0;
        for (String query :
            Files.readAllLines(folder.resolve(kind + ".txt")).subList(0, CHECKED_QUERIES)) {
          differing += Exhaustive.agrees(corpus, SearchRequest.typed(query)) ? 0 : 1;
        }
        trial.report(kind + ", rankings unlike exhaustive scoring", differing);
      }
    }
  }

  private static void measureLatency(Path folder, Trial trial) throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(LatencyBenchmark.class.getName())
                .param("folder", folder.toString())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    for (RunResult result : runner.run()) {
      String kind = result.getParams().getParam("kind");
      double ours = total(result, "tingwenNanos");
      trial.report(kind + ", ms", ours / total(result, "queries") / 1e6);
      trial.report(kind + ", ratio to bigrams", ours / total(result, "bigramNanos"));
      trial.report(kind + ", ratio to SmartChineseAnalyzer", ours / total(result, "smartNanos"));
    }
  }

  private static double total(RunResult result, String counter) {
    return Objects.requireNonNull(result.getSecondaryResults().get(counter)).getScore();
  }
}
