package org.tingwen.searcher.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.lattice.SyllableCodes;
import org.tingwen.searcher.query.Clause;
import org.tingwen.searcher.query.QueryPlan;

/**
 * How much of a query stands together and in order in a story. Both are measured on the query's
 * pairs of syllables, each weighed by its IDF:
 *
 * <pre>
 * together = the most, around any one pair, of: sum of weight * (1 - distance / REACH)
 * in order = the most, of any chain of pairs in the query's order, of: sum of weights - drift
 * </pre>
 *
 * The drift of a chain is by how many syllables its gaps differ from the query's.
 */
final class Proximity {
  /** In syllables; about two sentences. */
  private static final int REACH = 80;

  private static final double DRIFT_COST = 0.05;

  /** What each of the two measures adds if it holds for the whole query. */
  private static final double TOGETHER = 0.35;

  private static final double IN_ORDER = 0.15;

  /** Of a longer query, only the opening is looked at. */
  private static final int MOST_PAIRS = 200;

  /** A pair of the query: its number among the distinct ones, and where it first stands. */
  private record Pair(int number, int place, double weight) {}

  private record Found(Pair pair, int place) {}

  private final Map<Integer, Pair> pairs = new HashMap<>();

  /** The first syllables of the pairs, which spare most of the lookups. */
  private final boolean[] opening = new boolean[SyllableCodes.LIMIT];

  private final double totalWeight;

  Proximity(QueryPlan plan, List<WeightedTerm> terms, int stories) {
    Map<String, Double> weights = new HashMap<>();
    for (WeightedTerm term : terms) {
      Clause clause = term.clause();
      if (clause.field() == Field.PAIR && clause.original() == null) {
        double idf = Math.log(1 + (double) stories / term.postings().docFreq());
        weights.put(clause.term(), clause.strength() * idf);
      }
    }
    int place = 0;
    for (Occurrence typed : plan.analysis().written(Field.PAIR)) {
      Double weight = weights.remove(typed.term());
      place += typed.otherReading() ? 0 : 1;
      if (weight != null && pairs.size() < MOST_PAIRS) {
        List<String> syllables = Field.syllablesOf(typed.term());
        int key = key(SyllableCodes.of(syllables.get(0)), SyllableCodes.of(syllables.get(1)));
        pairs.put(key, new Pair(pairs.size(), place, weight));
        opening[key / SyllableCodes.LIMIT] = true;
      }
    }
    totalWeight = pairs.values().stream().mapToDouble(Pair::weight).sum();
  }

  private static int key(int first, int second) {
    return first * SyllableCodes.LIMIT + second;
  }

  /** From 0 to 0.5. */
  double of(SoundLattice story) {
    List<Found> found = new ArrayList<>();
    for (int arc = 1; arc < story.length(); arc++) {
      int first = story.syllable(arc - 1);
      Pair pair = opening[first] ? pairs.get(key(first, story.syllable(arc))) : null;
      if (pair != null) {
        found.add(new Found(pair, arc));
      }
    }
    return found.isEmpty()
        ? 0
        : (TOGETHER * together(found) + IN_ORDER * inOrder(found)) / totalWeight;
  }

  private double together(List<Found> found) {
    double best = 0;
    double[] nearest = new double[pairs.size()];
    int first = 0;
    for (Found centre : found) {
      while (centre.place - found.get(first).place >= REACH) {
        first++;
      }
      Arrays.fill(nearest, 0);
      double sum = 0;
      for (int i = first; i < found.size() && found.get(i).place - centre.place < REACH; i++) {
        Pair pair = found.get(i).pair;
        double share =
            pair.weight * (1 - (double) Math.abs(found.get(i).place - centre.place) / REACH);
        sum += Math.max(0, share - nearest[pair.number]);
        nearest[pair.number] = Math.max(share, nearest[pair.number]);
      }
      best = Math.max(best, sum);
    }
    return best;
  }

  private static double inOrder(List<Found> found) {
    double best = 0;
    double[] endingAt = new double[found.size()];
    for (int i = 0; i < endingAt.length; i++) {
      Found last = found.get(i);
      for (int j = i - 1; j >= 0 && last.place - found.get(j).place < REACH; j--) {
        int gapInQuery = last.pair.place - found.get(j).pair.place;
        if (gapInQuery > 0) {
          int drift = Math.abs(last.place - found.get(j).place - gapInQuery);
          endingAt[i] = Math.max(endingAt[i], endingAt[j] - DRIFT_COST * drift);
        }
      }
      endingAt[i] += last.pair.weight;
      best = Math.max(best, endingAt[i]);
    }
    return best;
  }
}
