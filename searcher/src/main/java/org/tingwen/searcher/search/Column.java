package org.tingwen.searcher.search;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tingwen.indexer.store.Postings;

/**
 * A common term, kept in memory as a byte for every story. Most syllables are in most stories, and
 * decoding their postings for each query would cost more than all the rest. A column is looked at
 * only for the few stories that can still reach the top.
 */
final class Column implements Holders {
  /** The number of neighbouring stories that share an upper bound. */
  static final int BLOCK = Long.SIZE;

  private static final int OVERFLOW = 0xff;

  private final int size;
  private final byte[] frequencies;
  private final long[] holders;
  private final Map<Integer, Integer> overflows = new HashMap<>();
  private final Map<Formula, float[]> peaks = new ConcurrentHashMap<>();

  Column(Postings postings, int documentLimit) {
    size = postings.size();
    frequencies = new byte[documentLimit];
    holders = new long[blocksOf(documentLimit)];
    for (int i = 0; i < size; i++) {
      holders[postings.document(i) / BLOCK] |= 1L << postings.document(i);
      frequencies[postings.document(i)] = (byte) Math.min(postings.frequency(i), OVERFLOW);
      if (postings.frequency(i) >= OVERFLOW) {
        overflows.put(postings.document(i), postings.frequency(i));
      }
    }
  }

  static int blocksOf(int documents) {
    return (documents + BLOCK - 1) / BLOCK;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int frequencyIn(int document) {
    int frequency = Byte.toUnsignedInt(frequencies[document]);
    return frequency < OVERFLOW ? frequency : overflows.getOrDefault(document, OVERFLOW);
  }

  @Override
  public void forEach(Visitor visitor) {
    for (int document = 0; document < frequencies.length; document++) {
      if (frequencies[document] != 0) {
        visitor.visit(document, frequencyIn(document));
      }
    }
  }

  /** A bit for each story of a block that holds the term. */
  long holdersIn(int block) {
    return holders[block];
  }

  /** For each block, the most that the term is worth in any of its stories. */
  float[] peaks(Formula formula) {
    return peaks.computeIfAbsent(
        formula,
        unused -> {
          float[] blocks = new float[blocksOf(frequencies.length)];
          for (int document = 0; document < frequencies.length; document++) {
            float worth = formula.worth(document, frequencyIn(document), size);
            if (worth > blocks[document / BLOCK]) {
              blocks[document / BLOCK] = worth;
            }
          }
          return blocks;
        });
  }
}
