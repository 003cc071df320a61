package org.tingwen.searcher.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The measures of a run, for each query and on average. */
public final class Evaluation {
  /** The precision-recall curve has a point at each tenth of recall. */
  private static final int RECALL_STEPS = 10;

  private final Map<String, GradedRanking> rankings = new LinkedHashMap<>();
  private final Map<String, ToDoubleFunction<GradedRanking>> measures = new LinkedHashMap<>();

  /**
   * Measures a run.
   *
   * @param queries those to average over; one that the run lacks counts as 0
   * @param cutoffs the ranks to measure at
   */
  public Evaluation(Run run, Judgments judgments, Set<String> queries, List<Integer> cutoffs) {
    if (queries.isEmpty()) {
      throw new IllegalArgumentException("none of the queries has judgments");
    }
    for (String query : queries) {
      rankings.put(query, new GradedRanking(run.storiesOf(query), judgments.of(query)));
    }
    cutoffs.forEach(k -> measures.put("mAP@" + k, query -> query.averagePrecisionOfFound(k)));
    cutoffs.forEach(k -> measures.put("map_cut_" + k, query -> query.averagePrecision(k)));
    cutoffs.forEach(k -> measures.put("P_" + k, query -> query.precision(k)));
    cutoffs.forEach(k -> measures.put("recall_" + k, query -> query.recall(k)));
    cutoffs.forEach(k -> measures.put("ndcg_cut_" + k, query -> query.ndcg(k)));
    measures.put("map", query -> query.averagePrecision(Integer.MAX_VALUE));
    measures.put("ndcg", query -> query.ndcg(Integer.MAX_VALUE));
    measures.put("recip_rank", GradedRanking::reciprocalRank);
  }

  /** The mean of each measure over the queries, by its name. */
  public Map<String, Double> means() {
    Map<String, Double> means = new LinkedHashMap<>();
    measures.forEach((name, measure) -> means.put(name, mean(measure)));
    return means;
  }

  /** Each query's measures, by its id. */
  public Map<String, Map<String, Double>> perQuery() {
    Map<String, Map<String, Double>> all = new LinkedHashMap<>();
    rankings.forEach(
        (query, ranking) -> {
          Map<String, Double> values = new LinkedHashMap<>();
          measures.forEach((name, measure) -> values.put(name, measure.applyAsDouble(ranking)));
          all.put(query, values);
        });
    return all;
  }

  /** The mean interpolated precision at a recall of 0, 0.1, and so on to 1. */
  public List<Double> precisionByRecall() {
    return IntStream.rangeClosed(0, RECALL_STEPS)
        .mapToObj(step -> mean(query -> query.interpolatedPrecision((double) step / RECALL_STEPS)))
        .toList();
  }

  private double mean(ToDoubleFunction<GradedRanking> measure) {
    return rankings.values().stream().mapToDouble(measure).average().orElse(0);
  }
}
