package org.tingwen.searcher.evaluation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tingwen.searcher.search.Ranked;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.Weights;

/**
 * Fusion weights found by a search over a grid, and how far they can be trusted.
 *
 * @param weights the best for all the queries
 * @param before the mean average precision at the cutoff with the weights tuned from
 * @param crossValidated the same when each query is ranked by weights tuned without it
 */
public record Tuning(Weights weights, double before, double crossValidated) {
  private static final int FOLDS = 5;

  /** Weights go in steps of one part in this many. */
  private static final int STEPS = 20;

  /** So many of the best by each field, and by the starting weights, may be moved to the top. */
  private static final int POOL_DEPTH = 100;

  /**
   * Tunes for {@code map_cut}, which unlike mAP@k never gains from finding fewer stories. It is the
   * fused score that is tuned, without reranking.
   *
   * @param start the weights in use; of weights that do equally well, the nearest to them win
   */
  public static Tuning of(
      Searcher searcher,
      Map<String, SearchRequest> requests,
      Judgments judgments,
      Weights start,
      int cutoff)
      throws IOException {
    List<String> queries =
        requests.keySet().stream().filter(judgments.queries()::contains).toList();
    if (queries.size() < FOLDS) {
      throw new IllegalArgumentException(
          "tuning needs at least " + FOLDS + " judged queries, not " + queries.size());
    }
    List<Weights> grid = gridAround(start);
    double[][] precisions = new double[queries.size()][];
    for (int i = 0; i < precisions.length; i++) {
      SearchRequest request = Objects.requireNonNull(requests.get(queries.get(i)));
      List<Ranked> pool = pool(searcher, request, start, cutoff);
      Map<String, Integer> grades = judgments.of(queries.get(i));
      precisions[i] =
          grid.stream().mapToDouble(weights -> precision(pool, weights, grades, cutoff)).toArray();
    }
    double heldOut = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      int left = fold;
      int chosen = best(precisions, query -> query % FOLDS != left);
      heldOut += total(precisions, chosen, query -> query % FOLDS == left);
    }
    return new Tuning(
        grid.get(best(precisions, query -> true)),
        total(precisions, 0, query -> true) / queries.size(),
        heldOut / queries.size());
  }

  /** The starting weights, then all that sum to 1, nearest first. */
  private static List<Weights> gridAround(Weights start) {
    List<Weights> grid = new ArrayList<>(List.of(start));
    for (int word = 0; word <= STEPS; word++) {
      for (int pair = 0; word + pair <= STEPS; pair++) {
        double syllable = STEPS - word - pair;
        grid.add(new Weights((double) word / STEPS, syllable / STEPS, (double) pair / STEPS));
      }
    }
    grid.sort(
        Comparator.comparingDouble(
            weights ->
                Math.abs(weights.word() - start.word())
                    + Math.abs(weights.syllable() - start.syllable())
                    + Math.abs(weights.pair() - start.pair())));
    return grid;
  }

  private static List<Ranked> pool(
      Searcher searcher, SearchRequest request, Weights start, int cutoff) throws IOException {
    Map<String, Ranked> pool = new TreeMap<>();
    for (Weights weights :
        List.of(start, new Weights(1, 0, 0), new Weights(0, 1, 0), new Weights(0, 0, 1))) {
      searcher
          .rank(
              request
                  .withWeights(weights)
                  .withReranking(false)
                  .withPage(0, Math.max(POOL_DEPTH, cutoff)))
          .forEach(hit -> pool.put(TrecLines.column(hit.id()), hit));
    }
    return pool.entrySet().stream()
        .map(hit -> new Ranked(hit.getKey(), hit.getValue().score(), hit.getValue().scores()))
        .toList();
  }

  private static double precision(
      List<Ranked> pool, Weights weights, Map<String, Integer> grades, int cutoff) {
    double[] scores = pool.stream().mapToDouble(hit -> weights.fuse(hit.scores())).toArray();
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    double lowest = sorted.length > cutoff ? sorted[sorted.length - cutoff] : 0;
    List<String> top =
        IntStream.range(0, scores.length)
            .filter(i -> scores[i] > 0 && scores[i] >= lowest)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -scores[i]))
            .map(i -> pool.get(i).id())
            .toList();
    return new GradedRanking(top, grades).averagePrecision(cutoff);
  }

  private static int best(double[][] precisions, IntPredicate queries) {
    int best = 0;
    for (int point = 1; point < precisions[0].length; point++) {
      if (total(precisions, point, queries) > total(precisions, best, queries) + 1e-9) {
        best = point;
      }
    }
    return best;
  }

  private static double total(double[][] precisions, int point, IntPredicate queries) {
    return IntStream.range(0, precisions.length)
        .filter(queries)
        .mapToDouble(query -> precisions[query][point])
        .sum();
  }
}
