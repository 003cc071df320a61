package org.tingwen.searcher.corpus;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.statistics.Postings;
import org.tingwen.searcher.similarity.Similarity;

/**
 * A common term, as a bit for every story. Most syllables are in most stories, and going through
 * their postings for each query would cost more than all the rest. These are read only in the few
 * blocks of stories that can still reach the top.
 */
public final class DensePostings extends LeafPostings {
  /** The number of neighbouring stories that share an upper bound. */
  public static final int BLOCK = Long.SIZE;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Maxima(Object normsIdentity, float[] byBlock) {}

  private final long[] stories;

  /** For each block, how many stories before it hold the term. */
  private final int[] places;

  private final Map<Class<?>, Maxima> maximaByModel = new ConcurrentHashMap<>(2);

  DensePostings(Postings postings, int documents) {
    super(postings);
    stories = new long[blocksOf(documents)];
    for (int i = 0; i < postings.size(); i++) {
      stories[postings.document(i) / BLOCK] |= 1L << postings.document(i);
    }
    places = new int[stories.length];
    for (int block = 1; block < places.length; block++) {
      places[block] = places[block - 1] + Long.bitCount(stories[block - 1]);
    }
  }

  public static int blocksOf(int documents) {
    return (documents + BLOCK - 1) / BLOCK;
  }

  /** A bit for each story of a block that holds the term. */
  public long storiesIn(int block) {
    return stories[block];
  }

  @Override
  public int frequencyIn(int document) {
    long block = stories[document / BLOCK];
    long bit = 1L << document;
    return (block & bit) == 0
        ? 0
        : frequency(places[document / BLOCK] + Long.bitCount(block & (bit - 1)));
  }

  @Override
  public void forEach(Visitor visitor) {
    int place = 0;
    for (int block = 0; block < stories.length; block++) {
      for (long left = stories[block]; left != 0; left &= left - 1) {
        visitor.visit(block * BLOCK + Long.numberOfTrailingZeros(left), frequency(place++));
      }
    }
  }

  /** For each block, the term's highest {@linkplain Similarity#impact impact} on its stories. */
  public float[] blockMaxima(Similarity similarity, Norms norms) {
    Maxima known = maximaByModel.get(similarity.getClass());
    if (known != null && known.normsIdentity.equals(norms.identity())) {
      return known.byBlock;
    }
    float[] byBlock = new float[stories.length];
    float[] values = norms.values();
    forEach(
        (document, frequency) ->
            byBlock[document / BLOCK] =
                Math.max(
                    byBlock[document / BLOCK], similarity.impact(frequency, values[document])));
    maximaByModel.put(similarity.getClass(), new Maxima(norms.identity(), byBlock));
    return byBlock;
  }

  @Override
  int countLive(FixedBitSet live) {
    int count = 0;
    for (int block = 0; block < stories.length; block++) {
      count += Long.bitCount(stories[block] & live.getBits()[block]);
    }
    return count;
  }

  @Override
  void addTo(FixedBitSet all, Leaf leaf) {
    long[] words = all.getBits();
    int first = leaf.base() / BLOCK;
    int shift = leaf.base() % BLOCK;
    for (int block = 0; block < stories.length; block++) {
      long own = stories[block] & leaf.liveIn(block);
      words[first + block] |= own << shift;
      long spilled = own >>> 1 >>> (BLOCK - 1 - shift);
      if (spilled != 0) {
        words[first + block + 1] |= spilled;
      }
    }
  }

  /** With the maxima under one model. */
  @Override
  int ramBytes() {
    return 3 * OVERHEAD_BYTES
        + size()
        + stories.length * (Long.BYTES + Integer.BYTES + Float.BYTES);
  }
}
