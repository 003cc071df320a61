package org.tingwen.searcher.corpus;

import java.util.Arrays;

/**
 * A sum for each document of a segment, and the highest in each {@linkplain LeafPostings#BLOCK
 * block}. Nothing that is added may be negative, so floats are handled by their bits: those compare
 * alike, and need neither a branch nor a check for NaN.
 */
public final class Sums {
  /** Only those of the documents that are started mean anything, so they are never cleared. */
  private final int[] values;

  /** For each block, a bit for each document that was added to. */
  private final long[] started;

  private final int[] highest;

  Sums(int documents) {
    values = new int[documents];
    started = new long[LeafPostings.blocksOf(documents)];
    highest = new int[started.length];
  }

  /** Returns the new sum. */
  public float add(int document, float addend) {
    int block = document / LeafPostings.BLOCK;
    long known = started[block];
    float sum = (known & 1L << document) == 0 ? addend : get(document) + addend;
    int bits = Float.floatToRawIntBits(sum);
    values[document] = bits;
    started[block] = known | 1L << document;
    highest[block] = Math.max(highest[block], bits);
    return sum;
  }

  /** Of a document that was added to. */
  public float get(int document) {
    return Float.intBitsToFloat(values[document]);
  }

  public long startedIn(int block) {
    return started[block];
  }

  public float highestIn(int block) {
    return Float.intBitsToFloat(highest[block]);
  }

  /** Those of a block's started stories, as bits, whose sums are at least so much. */
  public long atLeast(int block, long stories, float least) {
    long kept = 0;
    for (long left = stories; left != 0; left &= left - 1) {
      kept |= get(LeafPostings.firstOf(block, left)) >= least ? Long.lowestOneBit(left) : 0;
    }
    return kept;
  }

  void clear() {
    Arrays.fill(started, 0);
    Arrays.fill(highest, 0);
  }
}
