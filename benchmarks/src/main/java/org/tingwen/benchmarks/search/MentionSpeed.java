package org.tingwen.benchmarks.search;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.searcher.mention.Mentions;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.TestIndex;

/**
 * The first page of a name's mentions against a ranked search for it, in so many {@code stories}.
 * The names are ODSQA's and the {@code common} ones. Each is asked for in both ways in turn.
 */
public final class MentionSpeed implements Measurement {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 3;

  @Override
  public void run(Trial trial) throws Exception {
    Path archive = trial.work().resolve("stories.jsonl");
    if (!Files.exists(archive)) {
      int count = Integer.parseInt(trial.parameter("stories"));
      new SampledTexts(trial.data("text"), count).writeArchive(archive);
    }
    TestIndex.indexer().index(archive, trial.work().resolve("index"));
    List<String> common = List.of(trial.parameter("common").split(" ", -1));
    List<String> names =
        Files.readAllLines(trial.data("odsqa/names.tsv")).stream()
            .map(line -> line.split("\t", -1)[0])
            .toList();
    try (Searcher searcher = Searcher.open(trial.work().resolve("index"))) {
      measure(trial, "names", names, searcher);
      measure(trial, "common names", common, searcher);
    }
  }

  private static void measure(Trial trial, String row, List<String> names, Searcher searcher)
      throws Exception {
    double[] ranking = new double[names.size()];
    double[] mentions = new double[names.size()];
    double[] bySound = new double[names.size()];
    double found = 0;
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (int i = 0; i < names.size(); i++) {
        SearchRequest request = SearchRequest.typed(names.get(i));
        long start = THREADS.getCurrentThreadCpuTime();
        searcher.search(request);
        long middle = THREADS.getCurrentThreadCpuTime();
        Mentions page = searcher.mentions(request);
        long end = THREADS.getCurrentThreadCpuTime();
        if (round >= 0) {
          ranking[i] += (double) (middle - start) / ROUNDS;
          mentions[i] += (double) (end - middle) / ROUNDS;
          found += (double) page.total() / ROUNDS;
          bySound[i] = page.total() - page.exact();
        }
      }
    }
    double[] ratios =
        IntStream.range(0, names.size())
            .mapToDouble(i -> mentions[i] / ranking[i])
            .sorted()
            .toArray();
    double total = Arrays.stream(mentions).sum();
    trial.report(row + ", mentions of each", found / names.size());
    trial.report(row + ", by sound, mean", Arrays.stream(bySound).sum() / names.size());
    trial.report(
        row + ", by sound, median", Arrays.stream(bySound).sorted().toArray()[names.size() / 2]);
    trial.report(row + ", ms", total / names.size() / 1e6);
    trial.report(row + ", ratio to a ranked search", total / Arrays.stream(ranking).sum());
    trial.report(row + ", largest ratio", ratios[ratios.length - 1]);
  }
}
