package org.tingwen.trainer.language;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.NGramTable;

/** A background model and one of contemporary text, to be mixed with any weight. */
final class Blend {
  private final NGramModel background;
  private final NGramModel contemporary;
  private final boolean mergesCounts;

  /** Every occurrence in the text of one word and of two, sorted. */
  private final long[][] histories;

  /** The text is in the background's vocabulary. */
  Blend(NGramModel background, int[] text, boolean mergesCounts) {
    this.background = background;
    this.mergesCounts = mergesCounts;
    double[] prior =
        IntStream.range(0, background.vocabularySize())
            .mapToDouble(word -> Math.exp(background.logProbability(word)))
            .toArray();
    contemporary = KneserNey.estimate(text, background.order(), prior);
    histories = new long[mergesCounts ? background.order() - 1 : 0][];
    Arrays.setAll(
        histories,
        n -> Arrays.stream(NGrams.keys(text, n + 2)).map(NGramTable::history).sorted().toArray());
  }

  NGramModel model(double weight) {
    return NGrams.merged(
        List.of(background, contemporary), (key, order) -> probability(key, order, weight));
  }

  /** Of some sentences, without the cost of building the model. */
  double logProbability(int[] stream, double weight) {
    int order = background.order();
    return Arrays.stream(NGrams.keys(stream, order))
        .mapToDouble(key -> Math.log(probability(key, order, weight)))
        .sum();
  }

  private double probability(long key, int order, double weight) {
    double share =
        mergesCounts && order > 1
            ? shareOfCounts(NGramTable.history(key), order - 1, weight)
            : weight;
    return share * Math.exp(NGrams.logProbability(contemporary, key, order))
        + (1 - share) * Math.exp(NGrams.logProbability(background, key, order));
  }

  /**
   * Merging counts is interpolating, with each model weighted by how often it met the history. The
   * background's counts are gone, so its probability of the history stands in for them.
   */
  private double shareOfCounts(long history, int length, double weight) {
    long[] all = histories[length - 1];
    double inText = weight * (firstFrom(all, history + 1) - firstFrom(all, history)) / all.length;
    return inText == 0
        ? 0
        : inText / (inText + (1 - weight) * backgroundFrequency(history, length));
  }

  private double backgroundFrequency(long history, int length) {
    int last = NGramTable.word(history);
    if (last == Lexicon.SENTENCE_START) {
      return Math.exp(contemporary.logProbability(Lexicon.SENTENCE_END));
    }
    double own = Math.exp(NGrams.logProbability(background, history, length));
    return length == 1 ? own : own * backgroundFrequency(NGramTable.history(history), 1);
  }

  private static int firstFrom(long[] sorted, long key) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
