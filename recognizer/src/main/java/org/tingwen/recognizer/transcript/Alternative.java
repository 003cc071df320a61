package org.tingwen.recognizer.transcript;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A word that lost to another at the same place. It may be longer or shorter than the winner.
 *
 * @param posterior the probability that this was said; those of one place sum to at most 1
 */
public record Alternative(String text, double posterior) {
  private static final int MOST = 5;
  private static final double LEAST_POSTERIOR = 0.01;

  public Alternative {
    if (!(posterior >= 0 && posterior <= 1)) {
      throw new IllegalArgumentException("posterior must be from 0 to 1, not " + posterior);
    }
  }

  /** The few rivals that are worth keeping, rounded down so that they still sum to at most 1. */
  public static List<Alternative> likeliest(Map<String, Double> posteriors) {
    return posteriors.entrySet().stream()
        .filter(rival -> rival.getValue() >= LEAST_POSTERIOR)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST)
        .map(rival -> new Alternative(rival.getKey(), Math.floor(1000 * rival.getValue()) / 1000))
        .toList();
  }
}
