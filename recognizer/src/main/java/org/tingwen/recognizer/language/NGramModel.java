package org.tingwen.recognizer.language;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/** A back-off language model of order 2 or 3, held as a trie of flat arrays. Immutable. */
public final class NGramModel {
  private static final ModelFormat FORMAT = new ModelFormat("language model", 1);

  /** The n-grams of one order. Those that extend entry i are from children[i] to children[i+1]. */
  private static final class Level {
    final int[] words;
    final float[] logProbabilities;
    final float[] backoffs;
    final int[] children;

    Level(int size, boolean highest) {
      words = new int[size];
      logProbabilities = new float[size];
      backoffs = new float[highest ? 0 : size];
      children = new int[highest ? 0 : size + 1];
    }
  }

  private final Level[] levels;

  private NGramModel(Level[] levels) {
    if (levels.length < 2 || levels.length > 3) {
      throw new IllegalArgumentException("the order must be 2 or 3, not " + levels.length);
    }
    this.levels = levels;
  }

  /** The first table holds every word, and each history is in the table before its n-grams. */
  public static NGramModel of(List<NGramTable> tables) {
    Level[] levels = new Level[tables.size()];
    for (int n = 0; n < levels.length; n++) {
      NGramTable table = tables.get(n);
      long[] keys = table.keys();
      Level level = new Level(keys.length, n == levels.length - 1);
      Arrays.setAll(level.words, i -> NGramTable.word(keys[i]));
      System.arraycopy(table.logProbabilities(), 0, level.logProbabilities, 0, keys.length);
      System.arraycopy(table.backoffs(), 0, level.backoffs, 0, level.backoffs.length);
      if (n > 0) {
        link(tables.get(n - 1).keys(), keys, levels[n - 1].children);
      }
      levels[n] = level;
    }
    return new NGramModel(levels);
  }

  private static void link(long[] histories, long[] keys, int[] children) {
    int next = 0;
    for (int i = 0; i < histories.length; i++) {
      while (next < keys.length && NGramTable.history(keys[next]) == histories[i]) {
        next++;
      }
      children[i + 1] = next;
    }
    if (next < keys.length) {
      throw new IllegalArgumentException("an n-gram's history is not in the model");
    }
  }

  /** Copies of the n-grams, by order. */
  public List<NGramTable> tables() {
    List<NGramTable> tables = new ArrayList<>();
    for (int n = 0; n < levels.length; n++) {
      Level level = levels[n];
      long[] keys = Arrays.stream(level.words).asLongStream().toArray();
      if (n > 0) {
        long[] histories = tables.get(n - 1).keys();
        int[] children = levels[n - 1].children;
        for (int parent = 0; parent < histories.length; parent++) {
          for (int i = children[parent]; i < children[parent + 1]; i++) {
            keys[i] = NGramTable.key(histories[parent], level.words[i]);
          }
        }
      }
      tables.add(
          new NGramTable(
              keys, level.logProbabilities.clone(), Arrays.copyOf(level.backoffs, keys.length)));
    }
    return tables;
  }

  /** The same words, each as likely after any other. */
  public NGramModel unigrams() {
    Level words = new Level(vocabularySize(), false);
    Arrays.setAll(words.words, word -> word);
    System.arraycopy(levels[0].logProbabilities, 0, words.logProbabilities, 0, vocabularySize());
    return new NGramModel(new Level[] {words, new Level(0, true)});
  }

  public int order() {
    return levels.length;
  }

  public int vocabularySize() {
    return levels[0].words.length;
  }

  public float logProbability(int word) {
    return levels[0].logProbabilities[word];
  }

  public float logProbability(int previous, int word) {
    int bigram = child(0, previous, word);
    return bigram >= 0
        ? levels[1].logProbabilities[bigram]
        : levels[0].backoffs[previous] + logProbability(word);
  }

  /** A bigram model ignores {@code earlier}. */
  public float logProbability(int earlier, int previous, int word) {
    int history = order() < 3 ? -1 : child(0, earlier, previous);
    if (history < 0) {
      return logProbability(previous, word);
    }
    int trigram = child(1, history, word);
    return trigram >= 0
        ? levels[2].logProbabilities[trigram]
        : levels[1].backoffs[history] + logProbability(previous, word);
  }

  private int child(int level, int parent, int word) {
    int[] children = levels[level].children;
    return Arrays.binarySearch(
        levels[level + 1].words, children[parent], children[parent + 1], word);
  }

  /** About four bytes an n-gram: word numbers as differences, logarithms in 16 bits. */
  public byte[] toBytes() throws IOException {
    return FORMAT.encode(
        out -> {
          out.natural(levels.length);
          for (Level level : levels) {
            out.natural(level.words.length);
          }
          write(out, 0, 0, vocabularySize());
        });
  }

  private void write(ModelOutput out, int n, int from, int to) throws IOException {
    Level level = levels[n];
    for (int i = from; i < to; i++) {
      out.natural(level.words[i] - (i == from ? 0 : level.words[i - 1]));
      out.logarithm(level.logProbabilities[i]);
      if (n < levels.length - 1) {
        int children = level.children[i + 1] - level.children[i];
        boolean weighted = level.backoffs[i] != 0;
        out.natural(children << 1 | (weighted ? 1 : 0));
        if (weighted) {
          out.logarithm(level.backoffs[i]);
        }
        write(out, n + 1, level.children[i], level.children[i + 1]);
      }
    }
  }

  public static NGramModel parse(byte[] bytes) throws IOException {
    return FORMAT.decode(
        bytes,
        in -> {
          var model = new NGramModel(new Level[in.count()]);
          Arrays.setAll(model.levels, n -> new Level(in.count(), n == model.order() - 1));
          model.read(in, 0, 0, model.vocabularySize());
          for (int n = 1; n < model.order(); n++) {
            int[] children = model.levels[n - 1].children;
            if (children[children.length - 1] != model.levels[n].words.length) {
              throw new IllegalArgumentException("some " + (n + 1) + "-grams have no history");
            }
          }
          return model;
        });
  }

  private void read(ModelInput in, int n, int from, int to) {
    Level level = levels[n];
    int word = 0;
    for (int i = from; i < to; i++) {
      word = Objects.checkIndex(word + in.natural(), vocabularySize());
      if (i > from && word == level.words[i - 1]) {
        throw new IllegalArgumentException("an n-gram comes twice");
      }
      level.words[i] = word;
      level.logProbabilities[i] = in.logarithm();
      if (n < levels.length - 1) {
        int flagged = in.natural();
        level.children[i + 1] = level.children[i] + (flagged >>> 1);
        level.backoffs[i] = (flagged & 1) == 0 ? 0 : in.logarithm();
        read(in, n + 1, level.children[i], level.children[i + 1]);
      }
    }
  }
}
