package org.tingwen.recognizer.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tingwen.recognizer.linear.WeightTable;
import org.tingwen.recognizer.store.ModelFormat;

/**
 * The probability that a word is right, by logistic regression. A posterior alone is too sure on
 * hard speech, where the right word is often not in the graph; how well the words around fit their
 * sound, and how short they are, tells such speech.
 */
public final class ConfidenceModel {
  public static final int FEATURES = 10;

  /** Format 1 lacks the last two weights. */
  private static final ModelFormat FORMAT = new ModelFormat("confidence model", 2);

  /** A word's context is so many words on either side. */
  private static final int REACH = 6;

  /** Posteriors are not told apart beyond this distance from 0 and 1. */
  private static final double MARGIN = 0.005;

  private final float[] weights;

  public ConfidenceModel(float[] weights) {
    if (weights.length != FEATURES) {
      throw new IllegalArgumentException(weights.length + " weights for " + FEATURES + " features");
    }
    this.weights = weights.clone();
  }

  /** Of one word of a sentence. The first is constant. */
  public static double[] features(List<HeardWord> words, int position) {
    HeardWord word = words.get(position);
    List<HeardWord> context =
        words.subList(Math.max(0, position - REACH), Math.min(words.size(), position + REACH + 1));
    double logOdds = Math.log((word.posterior() + MARGIN) / (1 - word.posterior() + MARGIN));
    double posteriorAround = mean(context, HeardWord::posterior);
    return new double[] {
      1,
      logOdds,
      word.verification(),
      Math.log(word.syllables().size()),
      Math.log((double) (word.end() - word.start()) / word.syllables().size()),
      word.logUnigram() / word.syllables().size(),
      posteriorAround,
      mean(context, HeardWord::verification),
      logOdds * posteriorAround,
      mean(context, one -> Math.log(one.syllables().size()))
    };
  }

  private static double mean(List<HeardWord> words, ToDoubleFunction<HeardWord> measure) {
    return words.stream().mapToDouble(measure).average().orElseThrow();
  }

  public double probability(double[] features) {
    double logOdds = 0;
    for (int i = 0; i < FEATURES; i++) {
      logOdds += weights[i] * features[i];
    }
    return WeightTable.logistic(logOdds);
  }

  public byte[] toBytes() throws IOException {
    return FORMAT.encode(out -> out.floats(weights));
  }

  public static ConfidenceModel parse(byte[] bytes) throws IOException {
    return FORMAT.decode(
        bytes,
        in ->
            new ConfidenceModel(
                in.version() == 1 ? Arrays.copyOf(in.floats(), FEATURES) : in.floats()));
  }
}
