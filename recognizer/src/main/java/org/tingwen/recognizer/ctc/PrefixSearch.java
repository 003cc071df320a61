package org.tingwen.recognizer.ctc;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tingwen.recognizer.search.LogMath;

/**
 * CTC prefix beam search. A path has a token or the blank in each row, and spells what is left once
 * repeats are merged and blanks dropped. The probability of a prefix is the sum over its paths.
 */
final class PrefixSearch {
  private static final int MOST_PREFIXES = 16;

  /** A prefix whose score is this far below the best is dropped. */
  private static final double BEAM = 12;

  /** A prefix with the log probabilities of its paths so far, by how they end. */
  static final class Hypothesis {
    private final Prefix prefix;
    private double inBlank = Double.NEGATIVE_INFINITY;
    private double inToken = Double.NEGATIVE_INFINITY;

    private Hypothesis(Prefix prefix) {
      this.prefix = prefix;
    }

    Prefix prefix() {
      return prefix;
    }

    /** By the network alone. */
    double logProbability() {
      return LogMath.add(inBlank, inToken);
    }

    private double score() {
      return logProbability() + prefix.bias().earned() + prefix.bias().advance();
    }

    private double finalScore() {
      return logProbability() + prefix.bias().earned();
    }
  }

  private PrefixSearch() {}

  /** The hypotheses that last to the end, best first; at least one. */
  static List<Hypothesis> search(Posteriors posteriors, TokenList tokens, Bias bias) {
    var start = new Hypothesis(Prefix.empty(bias));
    start.inBlank = 0;
    List<Hypothesis> beam = List.of(start);
    for (List<Posteriors.Candidate> row : posteriors.rows()) {
      beam = prune(grow(beam, row, tokens));
    }
    return beam.stream()
        .sorted(Comparator.comparingDouble(Hypothesis::finalScore).reversed())
        .toList();
  }

  private static List<Hypothesis> grow(
      List<Hypothesis> beam, List<Posteriors.Candidate> row, TokenList tokens) {
    Map<Prefix, Hypothesis> grown = new LinkedHashMap<>();
    for (Hypothesis from : beam) {
      double total = from.logProbability();
      for (Posteriors.Candidate candidate : row) {
        int token = candidate.token();
        double step = candidate.logProbability();
        if (token == tokens.blank()) {
          grown.computeIfAbsent(from.prefix, Hypothesis::new).inBlank = total + step;
        } else if (token == from.prefix.token()) {
          // A token is said twice only if a blank comes between.
          addPaths(grown, from.prefix, from.inToken + step);
          addPaths(grown, from.prefix.then(token, tokens), from.inBlank + step);
        } else {
          addPaths(grown, from.prefix.then(token, tokens), total + step);
        }
      }
    }
    return List.copyOf(grown.values());
  }

  private static void addPaths(Map<Prefix, Hypothesis> grown, Prefix prefix, double paths) {
    Hypothesis to = grown.computeIfAbsent(prefix, Hypothesis::new);
    to.inToken = LogMath.add(to.inToken, paths);
  }

  private static List<Hypothesis> prune(List<Hypothesis> grown) {
    record Scored(Hypothesis hypothesis, double score) {}
    List<Scored> scored = grown.stream().map(one -> new Scored(one, one.score())).toList();
    double least = scored.stream().mapToDouble(Scored::score).max().orElseThrow() - BEAM;
    return scored.stream()
        .filter(one -> one.score >= least)
        .sorted(Comparator.comparingDouble(Scored::score).reversed())
        .limit(MOST_PREFIXES)
        .map(Scored::hypothesis)
        .toList();
  }
}
