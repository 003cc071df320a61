package org.tingwen.recognizer.language;

/**
 * The n-grams of one order as parallel arrays, sorted by key. A key packs the word numbers, oldest
 * in the highest bits, so that n-grams of one history lie together.
 */
public final class NGramTable {
  private static final int WORD_BITS = 21;

  private final long[] keys;
  private final float[] logProbabilities;
  private final float[] backoffs;

  /** Takes over the arrays. A back-off weight is a logarithm, and belongs to the key as history. */
  public NGramTable(long[] keys, float[] logProbabilities, float[] backoffs) {
    this.keys = keys;
    this.logProbabilities = logProbabilities;
    this.backoffs = backoffs;
  }

  public static long key(long history, int word) {
    return history << WORD_BITS | word;
  }

  /** The key without its last word. */
  public static long history(long key) {
    return key >>> WORD_BITS;
  }

  public static int word(long key) {
    return (int) suffix(key, 1);
  }

  /** The last {@code words} words of a key. */
  public static long suffix(long key, int words) {
    return key & ((1L << (words * WORD_BITS)) - 1);
  }

  public long[] keys() {
    return keys;
  }

  public float[] logProbabilities() {
    return logProbabilities;
  }

  public float[] backoffs() {
    return backoffs;
  }
}
