package org.tingwen.cli.command;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tingwen.searcher.search.Ranker;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Weights;
import picocli.CommandLine.Option;

/** How {@code search} and {@code eval} score. */
final class RankingOptions {
  @Option(
      names = "--ranker",
      paramLabel = "NAME",
      description = "cosine (the default), bm25 or likelihood.")
  private String ranker = Ranker.COSINE.label();

  @Option(
      names = "--weights",
      paramLabel = "W,S,P",
      description = "The weights of words, syllables and pairs, such as 0.3,0.05,0.65.")
  private @Nullable String weights;

  @Option(
      names = "--exact",
      description =
          "Score the terms that 'analyze' prints, with no near sounds or other expansion.")
  private boolean exact;

  Ranker ranker() {
    return Ranker.named(ranker);
  }

  /** The weights that were asked for, if any. */
  Optional<Weights> weights() {
    return Optional.ofNullable(weights).map(Weights::parse);
  }

  /**
   * Checks the options, and returns what applies them to a request.
   *
   * @throws IllegalArgumentException if one of them makes no sense
   */
  UnaryOperator<SearchRequest> resolve() {
    Ranker chosen = ranker();
    Optional<Weights> given = weights();
    return request ->
        given.map(request::withWeights).orElse(request).withRanker(chosen).withExact(exact);
  }
}
