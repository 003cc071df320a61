package org.tingwen.searcher.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.LongHeap;
import org.tingwen.indexer.store.Postings;
import org.tingwen.indexer.store.Snapshot;

/**
 * Finds the highest scores without computing most of them, and with the same result as if it had.
 *
 * <p>Rare terms are added up for every story that holds them. Common terms, the {@link Column}s,
 * give each block of stories a bound on what they could add. Blocks are then visited from the most
 * promising down, and a story is finished only if its sum so far plus that bound could place it.
 */
final class RelevanceRanking {
  /** Covers the rounding by which a sum may exceed a bound that was added up in another order. */
  private static final float SLACK = 1.001f;

  private final List<WeightedTerm> common = new ArrayList<>();
  private final Bits allowed;
  private final BestStories best;

  /** Each story's score from the rare terms. */
  private final float[] sums;

  /** For each block, the highest of its sums, and the most that the common terms can add. */
  private final float[] highestSums;

  private final float[] bounds;

  private RelevanceRanking(Bits allowed, int count, Snapshot snapshot) {
    this.allowed = allowed;
    best = new BestStories(count, snapshot.statistics());
    sums = new float[snapshot.documentLimit()];
    highestSums = new float[Column.blocksOf(sums.length)];
    bounds = new float[highestSums.length];
  }

  /** The best stories among those allowed that hold one of the terms. */
  static int[] top(List<WeightedTerm> terms, Bits allowed, int count, Snapshot snapshot) {
    RelevanceRanking ranking = new RelevanceRanking(allowed, count, snapshot);
    for (WeightedTerm term : terms) {
      if (term.holders() instanceof Column column) {
        ranking.bound(term, column);
      } else if (term.holders() instanceof Holders.Listed listed) {
        ranking.add(term, listed.postings());
      }
    }
    ranking.visitBlocks();
    if (!ranking.best.isFull()) {
      ranking.offerWorthless(terms);
    }
    return ranking.best.documents();
  }

  private void add(WeightedTerm term, Postings postings) {
    Formula formula = term.formula();
    float weight = term.fusedWeight();
    int size = postings.size();
    for (int i = 0; i < size; i++) {
      int document = postings.document(i);
      float sum = sums[document] + weight * formula.worth(document, postings.frequency(i), size);
      sums[document] = sum;
      if (sum > highestSums[document / Column.BLOCK]) {
        highestSums[document / Column.BLOCK] = sum;
      }
    }
  }

  private void bound(WeightedTerm term, Column column) {
    common.add(term);
    float[] peaks = column.peaks(term.formula());
    float weight = term.fusedWeight();
    for (int block = 0; block < bounds.length; block++) {
      bounds[block] += weight * peaks[block];
    }
  }

  private void visitBlocks() {
    // Positive floats sort as their bits do. The heap gives its least, so the entries are negated.
    LongHeap blocks = new LongHeap(Math.max(bounds.length, 1));
    for (int block = 0; block < bounds.length; block++) {
      float promise = highestSums[block] + bounds[block];
      if (promise > 0) {
        blocks.push(-(((long) Float.floatToRawIntBits(promise) << Integer.SIZE) | block));
      }
    }
    while (blocks.size() > 0) {
      int block = (int) -blocks.pop();
      if (highestSums[block] + bounds[block] < threshold()) {
        return;
      }
      visit(block);
    }
  }

  private void visit(int block) {
    int end = Math.min((block + 1) * Column.BLOCK, sums.length);
    float needed = threshold() - bounds[block];
    for (int document = block * Column.BLOCK; document < end; document++) {
      if (sums[document] >= needed && allowed.get(document)) {
        float score = sums[document];
        for (WeightedTerm term : common) {
          score += term.fusedWeight() * term.worthIn(document);
        }
        sums[document] = score;
        if (score > 0) {
          best.offer(document, Float.floatToRawIntBits(score));
          needed = threshold() - bounds[block];
        }
      }
    }
  }

  private float threshold() {
    return best.isFull() ? Float.intBitsToFloat(best.lowestKey()) / SLACK : 0;
  }

  /** A term that every story has is worth nothing, and yet those stories are found. */
  private void offerWorthless(List<WeightedTerm> terms) {
    FixedBitSet offered = new FixedBitSet(sums.length);
    for (WeightedTerm term : terms) {
      term.holders()
          .forEach(
              (document, frequency) -> {
                if (sums[document] == 0 && allowed.get(document) && !offered.getAndSet(document)) {
                  best.offer(document, 0);
                }
              });
    }
  }
}
