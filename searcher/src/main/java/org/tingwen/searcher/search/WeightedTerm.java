package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.tingwen.indexer.analysis.Field;

/**
 * A clause that some story holds, ready to score.
 *
 * @param weight its weight in its own field
 * @param fusedWeight that times the weight of the field
 */
record WeightedTerm(
    Clause clause, Holders holders, Formula formula, double weight, float fusedWeight) {
  /**
   * Weighs clauses, dropping those that no story holds. The heaviest come first, so that stories
   * with equal matches add up equal numbers in one order, and tie exactly.
   */
  static List<WeightedTerm> weigh(
      Collection<Clause> clauses, Ranker ranker, Weights weights, Lookup lookup)
      throws IOException {
    List<WeightedTerm> terms = new ArrayList<>();
    for (Field field : Field.values()) {
      List<Clause> held = new ArrayList<>();
      for (Clause clause : clauses) {
        if (clause.field() == field && lookup.holders(clause.key()).size() > 0) {
          held.add(clause);
        }
      }
      Formula formula = lookup.corpus().formula(ranker, field);
      double[] own = weightsOf(held, formula, lookup);
      for (int i = 0; i < own.length; i++) {
        Holders holders = lookup.holders(held.get(i).key());
        float fused = (float) (own[i] * weights.of(field));
        terms.add(new WeightedTerm(held.get(i), holders, formula, own[i], fused));
      }
    }
    terms.sort((a, b) -> Float.compare(b.fusedWeight, a.fusedWeight));
    return terms;
  }

  private static double[] weightsOf(List<Clause> clauses, Formula formula, Lookup lookup)
      throws IOException {
    double[] counts = new double[clauses.size()];
    double[] boosts = new double[clauses.size()];
    int[] holders = new int[clauses.size()];
    for (int i = 0; i < counts.length; i++) {
      Clause clause = clauses.get(i);
      counts[i] = clause.count();
      boosts[i] = clause.boost();
      holders[i] = lookup.holders(clause.key()).size();
      int originals =
          clause.original() == null ? 0 : lookup.count(clause.field(), clause.original());
      if (originals > holders[i]) {
        boosts[i] *= formula.discount(holders[i], originals);
      }
    }
    return formula.weights(counts, boosts, holders);
  }

  /** The term's worth in a story, before any weight. */
  float worthIn(int document) {
    return formula.worth(document, holders.frequencyIn(document), holders.size());
  }
}
