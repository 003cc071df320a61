package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.output.EvalReport;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.evaluation.Evaluation;
import org.tingwen.searcher.evaluation.Judgments;
import org.tingwen.searcher.evaluation.Queries;
import org.tingwen.searcher.evaluation.Run;
import org.tingwen.searcher.evaluation.Tuning;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.Weights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "eval",
    description = "Measure rankings against relevance judgments.",
    footer = {
      "%nExamples:",
      "  tingwen eval --index DIR --queries queries.tsv --qrels qrels.txt",
      "  tingwen eval --index DIR --queries spoken/ --qrels qrels.txt --tune --save",
      "  tingwen eval --run other-system.run --qrels qrels.txt"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class EvalCommand extends Subcommand {
  private static final int MIN_DEPTH = 100;

  @Option(names = "--index", paramLabel = "DIR", description = "The index folder.")
  private @Nullable Path index;

  @Option(
      names = "--queries",
      paramLabel = "PATH",
      description = "A file of id<TAB>text lines, or a folder of spoken queries named by id.")
  private @Nullable Path queries;

  @Option(names = "--qrels", required = true, paramLabel = "FILE", description = "TREC judgments.")
  private Path qrels;

  @Option(names = "--run", paramLabel = "FILE", description = "Score this TREC run instead.")
  private @Nullable Path run;

  @Option(
      names = "--cutoffs",
      split = ",",
      paramLabel = "K",
      defaultValue = "10,30,50",
      description = "The ranks to measure at; 10,30,50 by default.")
  private List<Integer> cutoffs;

  @Option(names = "--run-out", paramLabel = "FILE", description = "Write the fused ranking's run.")
  private @Nullable Path runOut;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw precision and recall as SVG.")
  private @Nullable Path plot;

  @Option(names = "--per-query", description = "Also give each query's measures.")
  private boolean perQuery;

  @Option(names = "--json", description = "Print the results as JSON.")
  private boolean json;

  @Option(names = "--tune", description = "Find fusion weights by cross-validation.")
  private boolean tune;

  @Option(names = "--save", description = "With --tune, keep the weights in the index.")
  private boolean save;

  @Mixin private RankingOptions ranking;
  @Mixin private ModelOption model;

  @Override
  public Integer call() throws IOException {
    if (cutoffs.isEmpty() || cutoffs.stream().anyMatch(k -> k < 1 || k > SearchRequest.MAX_HITS)) {
      throw misuse("each cutoff must be from 1 to the limit of 1,000 hits");
    }
    if (save && !tune) {
      throw misuse("--save goes with --tune");
    }
    if (run != null) {
      if (queries != null || tune || runOut != null) {
        throw misuse("--run does not go with --queries, --tune or --run-out");
      }
      return score(Run.read(run), Judgments.read(qrels));
    }
    if (index == null || queries == null) {
      throw misuse("give --index and --queries, or --run");
    }
    UnaryOperator<SearchRequest> options;
    try {
      options = ranking.resolve();
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e));
    }
    try (Searcher searcher = Searcher.open(index)) {
      Judgments judgments = Judgments.read(qrels);
      return search(searcher, read(queries, index), options, judgments);
    }
  }

  private int score(Run given, Judgments judgments) throws IOException {
    EvalReport report =
        new EvalReport(judgments.queries().size(), unjudged(given.queries(), judgments));
    report.add("run", new Evaluation(given, judgments, judgments.queries(), cutoffs));
    finish(report);
    return SUCCESS;
  }

  private int search(
      Searcher searcher, Queries asked, UnaryOperator<SearchRequest> options, Judgments judgments)
      throws IOException {
    asked
        .failures()
        .forEach((file, e) -> err().println("tingwen: " + file + ": " + Failures.describe(e)));
    Set<String> judged = new LinkedHashSet<>(asked.ids());
    judged.retainAll(judgments.queries());
    EvalReport report = new EvalReport(judged.size(), unjudged(asked.ids(), judgments));
    name(
        "left out, as they are judged but not among the queries",
        except(judgments.queries(), judged));
    Weights fused = ranking.weights().orElse(searcher.weights(ranking.ranker()));
    report.setRanking(ranking.ranker(), fused);
    int depth = Math.max(MIN_DEPTH, Collections.max(cutoffs));
    for (Map.Entry<String, Weights> column : columns(fused).entrySet()) {
      Run found =
          Run.of(
              searcher,
              asked.map(r -> options.apply(r).withWeights(column.getValue()).withPage(0, depth)));
      report.add(column.getKey(), new Evaluation(found, judgments, judged, cutoffs));
      if (runOut != null && column.getKey().equals("fused")) {
        found.write(runOut);
      }
    }
    if (tune) {
      Tuning tuning = Tuning.of(searcher, asked.map(options), judgments, fused, cutoffs.get(0));
      if (save) {
        searcher.saveWeights(ranking.ranker(), tuning.weights());
      }
      report.setTuning(tuning, cutoffs.get(0), save);
    }
    finish(report);
    return asked.failures().isEmpty() ? SUCCESS : FAILURE;
  }

  /** Words alone, syllables with their pairs, and all three. */
  private static Map<String, Weights> columns(Weights fused) {
    boolean silent = fused.syllable() + fused.pair() == 0;
    Map<String, Weights> columns = new LinkedHashMap<>();
    columns.put("word", new Weights(1, 0, 0));
    columns.put(
        "syllable", silent ? new Weights(0, 1, 1) : new Weights(0, fused.syllable(), fused.pair()));
    columns.put("fused", fused);
    return columns;
  }

  private Queries read(Path path, Path searched) throws IOException {
    if (!Files.isDirectory(path)) {
      return Queries.typed(path);
    }
    model.followIfPresent(searched, this::warn);
    try (Recognizer recognizer = model.load()) {
      return Queries.spoken(path, recognizer);
    }
  }

  private List<String> unjudged(Set<String> ids, Judgments judgments) {
    List<String> skipped = except(ids, judgments.queries());
    name("skipped, as they have no judgments", skipped);
    return skipped;
  }

  private static List<String> except(Set<String> all, Set<String> others) {
    return all.stream().filter(id -> !others.contains(id)).toList();
  }

  private void name(String why, List<String> ids) {
    if (!ids.isEmpty()) {
      warn("queries " + why + ": " + String.join(", ", ids));
    }
  }

  private void finish(EvalReport report) throws IOException {
    if (plot != null) {
      Files.writeString(plot, report.plot());
    }
    if (json) {
      out().println(report.toJson(perQuery));
    } else {
      report.print(out(), perQuery);
    }
  }
}
