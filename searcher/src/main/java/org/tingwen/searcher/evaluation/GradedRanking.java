package org.tingwen.searcher.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The measures of one query's ranking. */
final class GradedRanking {
  /** The grades in the order found, and in the best order there could be. */
  private final int[] found;

  private final int[] ideal;

  GradedRanking(List<String> stories, Map<String, Integer> grades) {
    found =
        stories.stream().mapToInt(story -> Math.max(grades.getOrDefault(story, 0), 0)).toArray();
    ideal =
        grades.values().stream()
            .filter(grade -> grade > 0)
            .sorted(Comparator.reverseOrder())
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Average precision over the relevant stories that are in the top k. */
  double averagePrecisionOfFound(int k) {
    return ratio(sumOfPrecisions(k), relevantIn(k));
  }

  /** Average precision over all relevant stories, those below the top k counting as 0. */
  double averagePrecision(int k) {
    return ratio(sumOfPrecisions(k), ideal.length);
  }

  double precision(int k) {
    return ratio(relevantIn(k), k);
  }

  double recall(int k) {
    return ratio(relevantIn(k), ideal.length);
  }

  double reciprocalRank() {
    for (int i = 0; i < found.length; i++) {
      if (found[i] > 0) {
        return 1.0 / (i + 1);
      }
    }
    return 0;
  }

  double ndcg(int k) {
    return ratio(discountedGain(found, k), discountedGain(ideal, k));
  }

  /** The highest precision at any rank by which this share of the relevant stories is found. */
  double interpolatedPrecision(double recall) {
    long needed = Math.round(recall * ideal.length);
    double highest = 0;
    int relevant = 0;
    for (int i = 0; i < found.length; i++) {
      if (found[i] > 0 && ++relevant >= needed) {
        highest = Math.max(highest, (double) relevant / (i + 1));
      }
    }
    return highest;
  }

  private int relevantIn(int k) {
    return (int) Arrays.stream(found).limit(k).filter(grade -> grade > 0).count();
  }

  private double sumOfPrecisions(int k) {
    double sum = 0;
    int relevant = 0;
    for (int i = 0; i < Math.min(k, found.length); i++) {
      if (found[i] > 0) {
        sum += (double) ++relevant / (i + 1);
      }
    }
    return sum;
  }

  private static double discountedGain(int[] grades, int k) {
    double sum = 0;
    for (int i = 0; i < Math.min(k, grades.length); i++) {
      sum += grades[i] / Math.log(i + 2);
    }
    return sum;
  }

  private static double ratio(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
