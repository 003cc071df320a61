package org.tingwen.searcher.corpus;

/** A sum for each document, of which most stay 0. Clearing takes time only for the others. */
public final class Sums {
  private final float[] values;

  /** For each {@linkplain DensePostings#BLOCK block}, a bit for each document that was added to. */
  private final long[] started;

  Sums(int documents) {
    values = new float[documents];
    started = new long[DensePostings.blocksOf(documents)];
  }

  /** Returns the new sum. */
  public float add(int document, float addend) {
    started[document / DensePostings.BLOCK] |= 1L << document;
    return values[document] += addend;
  }

  public float get(int document) {
    return values[document];
  }

  public long startedIn(int block) {
    return started[block];
  }

  /** Those of a block's stories, as bits, whose sums are at least so much. */
  public long atLeast(int block, long stories, float least) {
    int base = block * DensePostings.BLOCK;
    long kept = 0;
    for (long left = stories; left != 0; left &= left - 1) {
      kept |=
          values[base + Long.numberOfTrailingZeros(left)] >= least ? Long.lowestOneBit(left) : 0;
    }
    return kept;
  }

  /** Sets the sums of the first so many blocks back to 0. */
  public void clear(int blocks) {
    for (int block = 0; block < blocks; block++) {
      for (long left = started[block]; left != 0; left &= left - 1) {
        values[block * DensePostings.BLOCK + Long.numberOfTrailingZeros(left)] = 0;
      }
      started[block] = 0;
    }
  }

  void clear() {
    clear(started.length);
  }
}
