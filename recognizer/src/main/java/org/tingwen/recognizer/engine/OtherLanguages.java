package org.tingwen.recognizer.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The stretches of a recording that are not Mandarin: the best path through two states over its
 * words. Each change of language has a cost, so a doubtful word or two change nothing.
 */
final class OtherLanguages {
  /**
   * A word counts against Mandarin only above these log odds; losing Mandarin is the worse fault.
   */
  private static final double THRESHOLD = 0.75;

  /** The most that a second can count either way. */
  private static final double MOST_EVIDENCE = 4;

  /** The cost of a change of language in running speech, and after a pause of so many seconds. */
  private static final double SWITCH_COST = 6;

  private static final double PAUSE = 0.3;
  private static final double COST_AFTER_PAUSE = 3;

  /** The identifier's mean log odds, over the time of one word, that the language is another. */
  record Evidence(double start, double end, double logOdds) {
    private double weight() {
      return (end - start) * Math.max(-MOST_EVIDENCE, Math.min(MOST_EVIDENCE, logOdds - THRESHOLD));
    }
  }

  /** The end of each word in another language, by its start. */
  private final NavigableMap<Double, Double> ends = new TreeMap<>();

  OtherLanguages(List<Evidence> words) {
    // By how much the best path that ends in the other language leads the best in Mandarin.
    List<Double> leads = new ArrayList<>();
    double lead = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < words.size(); i++) {
      double cost = switchCost(words, i);
      lead = Math.max(-cost, Math.min(cost, lead)) + words.get(i).weight();
      leads.add(lead);
    }
    boolean other = false;
    for (int i = words.size() - 1; i >= 0; i--) {
      // The recording begins and ends in Mandarin, so a short query is never taken for another.
      double cost = switchCost(words, i + 1);
      other = leads.get(i) > (other ? -cost : cost);
      if (other) {
        ends.put(words.get(i).start, words.get(i).end);
      }
    }
  }

  private static double switchCost(List<Evidence> words, int before) {
    boolean running =
        before > 0
            && before < words.size()
            && words.get(before).start - words.get(before - 1).end < PAUSE;
    return running ? SWITCH_COST : COST_AFTER_PAUSE;
  }

  boolean includes(double time) {
    var word = ends.floorEntry(time);
    return word != null && time < word.getValue();
  }
}
