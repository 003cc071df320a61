package org.tingwen.searcher.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.LongHeap;
import org.tingwen.indexer.store.Postings;

/**
 * Finds the highest scores without computing most of them, and with the same result as if it had.
 *
 * <p>Rare terms are added up for every story that holds them. Common terms, the {@link Column}s,
 * give each block of stories a bound on what they could add. Blocks are then visited from the most
 * promising down, and a story is dropped once its sum plus what is left of that bound falls short.
 */
final class RelevanceRanking {
  /** Covers the rounding by which a sum may exceed a bound that was added up in another order. */
  private static final float SLACK = 1.001f;

  /** A common term, with its peak in each block. */
  private static final class Common {
    final Column column;
    final Formula formula;
    final float weight;
    final float[] peaks;

    Common(WeightedTerm term, Column column) {
      this.column = column;
      formula = term.formula();
      weight = term.fusedWeight();
      peaks = column.peaks(formula);
    }
  }

  private final List<Common> common = new ArrayList<>();
  private final Bits allowed;
  private final BestStories best;

  /** Each story's score so far. */
  private final float[] sums;

  /** For each block, a bit for each story that has a rare term. */
  private final long[] started;

  /** For each block, the most that the common terms can add. */
  private final float[] bounds;

  /** The score that a story must reach to have a chance. */
  private float threshold;

  private RelevanceRanking(Bits allowed, int count, Lookup lookup) {
    this.allowed = allowed;
    best = new BestStories(count, lookup.corpus().snapshot().statistics());
    sums = lookup.zeroedSums();
    started = new long[Column.blocksOf(sums.length)];

    bounds = new float[started.length];
  }

  /** The best stories among those allowed that hold one of the terms, which come heaviest first. */
  static int[] top(List<WeightedTerm> terms, Bits allowed, int count, Lookup lookup) {
    RelevanceRanking ranking = new RelevanceRanking(allowed, count, lookup);
    for (WeightedTerm term : terms) {
      if (term.holders() instanceof Column column) {
        ranking.bound(new Common(term, column));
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
      sums[document] += weight * formula.worth(document, postings.frequency(i), size);
      started[document / Column.BLOCK] |= 1L << document;
    }
  }

  private void bound(Common term) {
    common.add(term);
    float weight = term.weight;
    float[] peaks = term.peaks;
    for (int block = 0; block < peaks.length; block++) {
      bounds[block] += weight * peaks[block];
    }
  }

  private void visitBlocks() {
    // Positive floats sort as their bits do. The heap gives its least, so the entries are negated.
    LongHeap blocks = new LongHeap(bounds.length);
    for (int block = 0; block < bounds.length; block++) {
      float promise = highestSum(block) + bounds[block];
      if (promise > 0) {
        blocks.push(-(((long) Float.floatToRawIntBits(promise) << Integer.SIZE) | block));
      }
    }
    while (blocks.size() > 0) {
      long entry = -blocks.pop();
      int block = (int) entry;
      if (Float.intBitsToFloat((int) (entry >> Integer.SIZE)) < threshold) {
        return;
      }
      offer(block, finish(block));
    }
  }

  /** Adds the common terms to a block's sums, and returns the stories that lasted, as bits. */
  private long finish(int block) {
    int base = block * Column.BLOCK;
    float rest = bounds[block];
    long alive = started[block];
    boolean open = true;
    for (Common term : common) {
      // A story that has nothing yet may still come in, until the rest alone is not enough.
      open &= rest >= threshold;
      if (!open) {
        alive = reaching(base, alive, threshold - rest);
        if (alive == 0) {
          return 0;
        }
      }
      long holding = term.column.holdersIn(block) & (open ? -1L : alive);
      alive |= holding;
      for (; holding != 0; holding &= holding - 1) {
        int document = base + Long.numberOfTrailingZeros(holding);
        int frequency = term.column.frequencyIn(document);
        sums[document] += term.weight * term.formula.worth(document, frequency, term.column.size());
      }
      rest -= term.weight * term.peaks[block];
    }
    return reaching(base, alive, threshold);
  }

  /** Those of the stories whose sums are at least so much. */
  private long reaching(int base, long stories, float least) {
    long kept = 0;
    for (long left = stories; left != 0; left &= left - 1) {
      kept |= sums[base + Long.numberOfTrailingZeros(left)] >= least ? Long.lowestOneBit(left) : 0;
    }
    return kept;
  }

  private void offer(int block, long stories) {
    for (long left = stories; left != 0; left &= left - 1) {
      int document = block * Column.BLOCK + Long.numberOfTrailingZeros(left);
      if (sums[document] > 0 && allowed.get(document)) {
        best.offer(document, Float.floatToRawIntBits(sums[document]));
      }
    }
    if (best.isFull()) {
      threshold = Float.intBitsToFloat(best.lowestKey()) / SLACK;
    }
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

  /** Compares bits, which for sums needs neither a branch nor a check for NaN. */
  private float highestSum(int block) {
    int highest = 0;
    for (long left = started[block]; left != 0; left &= left - 1) {
      float sum = sums[block * Column.BLOCK + Long.numberOfTrailingZeros(left)];
      highest = Math.max(highest, Float.floatToRawIntBits(sum));
    }
    return Float.intBitsToFloat(highest);
  }
}
