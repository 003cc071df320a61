package org.tingwen.trainer.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.NGramTable;

/** Operations on packed n-gram keys. */
final class NGrams {
  /** Stands for the probability of the sentence start, which is never predicted. */
  static final float NEVER = -45;

  private NGrams() {}

  /** A key of the last {@code order} words at each position of a stream of sentences. */
  static long[] keys(int[] stream, int order) {
    long[] keys = new long[stream.length];
    long key = 0;
    for (int i = 0; i < stream.length; i++) {
      keys[i] = NGramTable.suffix(NGramTable.key(key, stream[i]), order);
      // The sentence start is word 0, so a history of nothing but starts is the key 0.
      key = stream[i] == Lexicon.SENTENCE_END ? 0 : NGramTable.suffix(keys[i], order - 1);
    }
    return keys;
  }

  static float logProbability(NGramModel model, long key, int order) {
    int word = NGramTable.word(key);
    long history = NGramTable.history(key);
    return switch (order) {
      case 1 -> model.logProbability(word);
      case 2 -> model.logProbability(NGramTable.word(history), word);
      default ->
          model.logProbability(
              NGramTable.word(NGramTable.history(history)), NGramTable.word(history), word);
    };
  }

  /** Of a whole stream of sentences. */
  static double logProbability(NGramModel model, int[] stream) {
    return Arrays.stream(keys(stream, model.order()))
        .mapToDouble(key -> logProbability(model, key, model.order()))
        .sum();
  }

  /** The probability of a key's last word after the words before it. */
  @FunctionalInterface
  interface Estimate {
    double probability(long key, int order);
  }

  /** One back-off model in which every n-gram of any of the models has a new probability. */
  static NGramModel merged(List<NGramModel> models, Estimate estimate) {
    List<List<NGramTable>> parts = models.stream().map(NGramModel::tables).toList();
    List<NGramTable> tables = new ArrayList<>();
    for (int n = 0; n < models.get(0).order(); n++) {
      int order = n + 1;
      long[] keys =
          distinct(
              parts.stream()
                  .flatMapToLong(part -> Arrays.stream(part.get(order - 1).keys()))
                  .toArray());
      float[] logProbabilities = new float[keys.length];
      IntStream.range(0, keys.length)
          .parallel()
          .forEach(
              i -> logProbabilities[i] = (float) Math.log(estimate.probability(keys[i], order)));
      tables.add(new NGramTable(keys, logProbabilities, new float[keys.length]));
    }
    return normalized(tables);
  }

  /** Sorts the keys and returns each once. */
  static long[] distinct(long[] keys) {
    Arrays.sort(keys);
    return IntStream.range(0, keys.length)
        .filter(i -> i == 0 || keys[i] != keys[i - 1])
        .mapToLong(i -> keys[i])
        .toArray();
  }

  /** The end of the run of sorted keys that share the history of the one at {@code start}. */
  static int endOfHistory(long[] keys, int start) {
    int end = start;
    while (end < keys.length && NGramTable.history(keys[end]) == NGramTable.history(keys[start])) {
      end++;
    }
    return end;
  }

  /** Sets the back-off weights so that the probabilities after each history sum to one. */
  static NGramModel normalized(List<NGramTable> tables) {
    for (int order = 2; order <= tables.size(); order++) {
      NGramModel lower = NGramModel.of(tables.subList(0, 2));
      NGramTable histories = tables.get(order - 2);
      NGramTable table = tables.get(order - 1);
      Arrays.fill(histories.backoffs(), 0);
      int end;
      for (int start = 0; start < table.keys().length; start = end) {
        end = endOfHistory(table.keys(), start);
        double left = 1;
        double leftBelow = 1;
        for (int i = start; i < end; i++) {
          left -= Math.exp(table.logProbabilities()[i]);
          leftBelow -= Math.exp(logProbability(lower, table.keys()[i], order - 1));
        }
        int history =
            Arrays.binarySearch(histories.keys(), NGramTable.history(table.keys()[start]));
        histories.backoffs()[history] =
            (float) Math.log(Math.max(left, 1e-7) / Math.max(leftBelow, 1e-7));
      }
    }
    return NGramModel.of(tables);
  }
}
