package org.tingwen.searcher.corpus;

import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.statistics.Counts;
import org.tingwen.indexer.statistics.Postings;
import org.tingwen.searcher.similarity.Similarity;

/**
 * A term's postings in one segment, in memory, with its frequencies as {@link Counts} encodes them.
 * They include the stories that are removed, so they hold for every commit that has the segment.
 */
public abstract sealed class LeafPostings permits SparsePostings, DensePostings {
  /** Takes one story that holds the term. */
  public interface Visitor {
    void visit(int document, int frequency);
  }

  /** The number of neighbouring stories that share an upper bound. */
  public static final int BLOCK = Long.SIZE;

  /** Of an object with its arrays, when they are empty. */
  static final int OVERHEAD_BYTES = 80;

  private static final int OVERFLOW = 0xff;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Impacts(Object normsIdentity, float[] values) {}

  private final byte[] frequencies;

  /** The frequencies that do not fit a byte, by their places. */
  private final Map<Integer, Integer> overflows;

  /** Under the norms that were last asked for. */
  private volatile @Nullable Impacts impacts;

  LeafPostings(Postings postings) {
    frequencies = new byte[postings.size()];
    Map<Integer, Integer> large = new HashMap<>();
    for (int i = 0; i < frequencies.length; i++) {
      frequencies[i] = (byte) Math.min(postings.frequency(i), OVERFLOW);
      if (postings.frequency(i) > OVERFLOW) {
        large.put(i, postings.frequency(i));
      }
    }
    overflows = Map.copyOf(large);
  }

  /** With the same stories as other postings. */
  LeafPostings(LeafPostings other) {
    frequencies = other.frequencies;
    overflows = other.overflows;
  }

  public static int blocksOf(int documents) {
    return (documents + BLOCK - 1) / BLOCK;
  }

  /** The document of the first of a block's stories that have these bits. */
  public static int firstOf(int block, long stories) {
    return block * BLOCK + Long.numberOfTrailingZeros(stories);
  }

  public final int size() {
    return frequencies.length;
  }

  /** In the story that has this place among those that hold the term. */
  public final int frequency(int place) {
    int frequency = Byte.toUnsignedInt(frequencies[place]);
    return frequency < OVERFLOW ? frequency : overflows.getOrDefault(place, OVERFLOW);
  }

  /** The frequency in a story, which is 0 if it lacks the term. */
  public abstract int frequencyIn(int document);

  public abstract void forEach(Visitor visitor);

  /** Adds the term's weighted score to the sum of each story that holds it. */
  public abstract void addScores(
      Norms norms, float weight, Similarity similarity, int docFreq, Sums sums);

  /** What each kind keeps of its {@linkplain Similarity#impact impacts}, worked out only once. */
  final float[] impacts(Similarity similarity, Norms norms) {
    Impacts known = impacts;
    if (known == null || !known.normsIdentity.equals(norms.identity())) {
      known = new Impacts(norms.identity(), findImpacts(similarity, norms.values()));
      impacts = known;
    }
    return known.values;
  }

  abstract float[] findImpacts(Similarity similarity, float[] norms);

  abstract int countLive(FixedBitSet live);

  /** Sets the bits of the segment's live stories that hold the term, in a set of the commit's. */
  abstract void addTo(FixedBitSet stories, Leaf leaf);

  /** About how much memory these take, with their impacts. */
  abstract int ramBytes();
}
