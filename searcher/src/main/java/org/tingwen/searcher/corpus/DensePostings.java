package org.tingwen.searcher.corpus;

import org.apache.lucene.util.FixedBitSet;
import org.tingwen.searcher.similarity.Similarity;

/**
 * A common term, as a bit for every story. Most syllables are in most stories, and going through
 * their postings for each query would cost more than all the rest. These are read only in the few
 * blocks of stories that can still reach the top.
 */
public final class DensePostings extends LeafPostings {
  /** For each block its bits, and beside them how many stories before it hold the term. */
  private final long[] blocks;

  DensePostings(LeafPostings postings, int documents) {
    super(postings);
    blocks = new long[2 * blocksOf(documents)];
    postings.forEach((document, frequency) -> blocks[2 * (document / BLOCK)] |= 1L << document);
    for (int at = 2; at < blocks.length; at += 2) {
      blocks[at + 1] = blocks[at - 1] + Long.bitCount(blocks[at - 2]);
    }
  }

  /** A bit for each story of a block that holds the term. */
  public long storiesIn(int block) {
    return blocks[2 * block];
  }

  @Override
  public int frequencyIn(int document) {
    int block = document / BLOCK;
    long bit = 1L << document;
    return (storiesIn(block) & bit) == 0
        ? 0
        : frequency((int) blocks[2 * block + 1] + Long.bitCount(storiesIn(block) & (bit - 1)));
  }

  @Override
  public void forEach(Visitor visitor) {
    int place = 0;
    for (int block = 0; block < blockCount(); block++) {
      for (long left = storiesIn(block); left != 0; left &= left - 1) {
        visitor.visit(firstOf(block, left), frequency(place++));
      }
    }
  }

  /** For each block, the term's highest impact on any of its stories. */
  public float[] blockMaxima(Similarity similarity, Norms norms) {
    return impacts(similarity, norms);
  }

  @Override
  float[] findImpacts(Similarity similarity, float[] norms) {
    float[] maxima = new float[blockCount()];
    int place = 0;
    for (int block = 0; block < maxima.length; block++) {
      for (long left = storiesIn(block); left != 0; left &= left - 1) {
        float impact = similarity.impact(frequency(place++), norms[firstOf(block, left)]);
        maxima[block] = Math.max(maxima[block], impact);
      }
    }
    return maxima;
  }

  @Override
  public void addScores(Norms norms, float weight, Similarity similarity, int docFreq, Sums sums) {
    float[] values = norms.values();
    int place = 0;
    for (int block = 0; block < blockCount(); block++) {
      for (long left = storiesIn(block); left != 0; left &= left - 1) {
        int document = firstOf(block, left);
        float impact = similarity.impact(frequency(place++), values[document]);
        sums.add(document, weight * similarity.score(impact, docFreq));
      }
    }
  }

  @Override
  int countLive(FixedBitSet live) {
    int count = 0;
    for (int block = 0; block < blockCount(); block++) {
      count += Long.bitCount(storiesIn(block) & live.getBits()[block]);
    }
    return count;
  }

  @Override
  void addTo(FixedBitSet stories, Leaf leaf) {
    for (int block = 0; block < blockCount(); block++) {
      leaf.addLive(block, storiesIn(block), stories);
    }
  }

  @Override
  int ramBytes() {
    return 2 * OVERHEAD_BYTES + size() + blockCount() * (2 * Long.BYTES + Float.BYTES);
  }

  private int blockCount() {
    return blocks.length / 2;
  }
}
