package org.tingwen.benchmarks.mentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.IOFunction;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.searcher.search.Ranked;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;

/** Which of ODSQA's misrecognized passages mention a name, beside what a quoted search finds. */
public final class NamesInPassages implements Measurement {
  private final Map<String, Set<String>> truth = new HashMap<>();

  @Override
  public void run(Trial trial) throws IOException {
    NameSet set = NameSet.passages(trial);
    for (String line : Files.readAllLines(trial.data("odsqa/names.tsv"))) {
      String[] columns = line.split("\t", -1);
      truth.put(
          columns[0],
          columns[1].isBlank()
              ? new HashSet<>()
              : new HashSet<>(List.of(columns[1].split(" ", -1))));
    }
    try (Searcher searcher = Searcher.open(set.index())) {
      IOFunction<String, Stream<String>> mentions =
          name -> searcher.mentions(all(name)).mentions().stream().map(one -> one.story().id());
      measure(trial, "all names", set.names(), mentions);
      measure(trial, "tuning half", set.half(true), mentions);
      measure(trial, "other half", set.half(false), mentions);
      measure(
          trial,
          "quoted search",
          set.names(),
          name -> searcher.rank(all('"' + name + '"')).stream().map(Ranked::id));
      countAliasesAsRight(set);
      measure(trial, "aliases counted as right", set.names(), mentions);
    }
  }

  /** The list goes by characters, so by it a passage about 义大利 does not mention 意大利. */
  private void countAliasesAsRight(NameSet set) {
    truth.forEach(
        (name, holding) ->
            set.references()
                .forEach(
                    (id, said) -> {
                      if (Aliases.builtIn().of(name).stream()
                          .anyMatch(alias -> said.count(alias) > 0)) {
                        holding.add(id);
                      }
                    }));
  }

  private static SearchRequest all(String query) {
    return SearchRequest.typed(query).withPage(0, SearchRequest.MAX_HITS);
  }

  private void measure(
      Trial trial, String row, List<String> names, IOFunction<String, Stream<String>> search)
      throws IOException {
    double said = 0;
    double found = 0;
    double right = 0;
    int absentFound = 0;
    for (String name : names) {
      Set<String> holding = Objects.requireNonNull(truth.get(name));
      List<String> stories = search.apply(name).distinct().toList();
      said += holding.size();
      found += stories.size();
      right += (double) stories.stream().filter(holding::contains).count();
      absentFound += holding.isEmpty() && !stories.isEmpty() ? 1 : 0;
    }
    trial.report(row + ", precision", right / found);
    trial.report(row + ", recall", right / said);
    trial.report(row + ", F", 2 * right / (found + said));
    trial.report(row + ", absent names found", absentFound);
  }
}
