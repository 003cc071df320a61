package org.tingwen.searcher.search;

import org.tingwen.indexer.analysis.Field;

/** How much each field's score counts in the fused score. */
public record Weights(double word, double syllable, double pair) {
  private static final double MAX = 1_000_000;

  public Weights {
    for (double weight : new double[] {word, syllable, pair}) {
      if (!(weight >= 0 && weight <= MAX)) {
        throw new IllegalArgumentException("a weight must be from 0 to 1000000, not " + weight);
      }
    }
    if (word + syllable + pair == 0) {
      throw new IllegalArgumentException("at least one weight must be above 0");
    }
  }

  /** Reads {@code word,syllable,pair}, as in {@code 0.3,0.05,0.65}. */
  public static Weights parse(String text) {
    String[] parts = text.split("[,，]", -1);
    String expected = "weights are three numbers, as in 0.3,0.05,0.65, not '" + text + "'";
    if (parts.length != 3) {
      throw new IllegalArgumentException(expected);
    }
    try {
      return new Weights(
          Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(expected, e);
    }
  }

  /** The weighted sum. */
  public double fuse(FieldScores scores) {
    return word * scores.word() + syllable * scores.syllable() + pair * scores.pair();
  }

  double of(Field field) {
    return switch (field) {
      case WORD -> word;
      case SYLLABLE -> syllable;
      case PAIR -> pair;
    };
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return word + "," + syllable + "," + pair;
  }
}
