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
  private record Held(Clause clause, Holders holders) {}

  /**
   * Weighs clauses, dropping those that no story holds. The heaviest come first, so that stories
   * with equal matches add up equal numbers in one order, and tie exactly.
   */
  static List<WeightedTerm> weigh(
      Collection<Clause> clauses, Ranker ranker, Weights weights, Lookup lookup)
      throws IOException {
    List<WeightedTerm> terms = new ArrayList<>(clauses.size());
    for (Field field : Field.values()) {
      List<Held> held = new ArrayList<>();
      for (Clause clause : clauses) {
        Holders holders = clause.field() == field ? lookup.holders(clause.key()) : null;
        if (holders != null && holders.size() > 0) {
          held.add(new Held(clause, holders));
        }
      }
      Formula formula = lookup.corpus().formula(ranker, field);
      double[] own = weightsOf(held, formula, lookup);
      for (int i = 0; i < own.length; i++) {
        float fused = (float) (own[i] * weights.of(field));
        terms.add(
            new WeightedTerm(held.get(i).clause, held.get(i).holders, formula, own[i], fused));
      }
    }
    terms.sort((a, b) -> Float.compare(b.fusedWeight, a.fusedWeight));
    return terms;
  }

  private static double[] weightsOf(List<Held> held, Formula formula, Lookup lookup)
      throws IOException {
    double[] counts = new double[held.size()];
    double[] boosts = new double[held.size()];
    int[] holders = new int[held.size()];
    for (int i = 0; i < counts.length; i++) {
      Clause clause = held.get(i).clause;
      counts[i] = clause.count();
      boosts[i] = clause.boost();
      holders[i] = held.get(i).holders.size();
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
    int frequency = holders.frequencyIn(document);
    return frequency == 0 ? 0 : formula.worth(document, frequency, holders.size());
  }
}
