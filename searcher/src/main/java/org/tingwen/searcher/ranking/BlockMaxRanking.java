package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.DensePostings;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.LeafPostings;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.corpus.Norms;
import org.tingwen.searcher.corpus.SparsePostings;
import org.tingwen.searcher.corpus.Sums;
import org.tingwen.searcher.similarity.Similarity;

/**
 * Finds the top k by block-max pruning (Ding and Suel, "Faster Top-k Document Retrieval Using
 * Block-Max Indexes", SIGIR 2011), with the same result as exhaustive scoring.
 *
 * <p>In each segment, rare terms are summed in full, a term at a time. Common ones, which have
 * {@link DensePostings}, only bound each block of stories at first:
 *
 * <pre>
 * bound(block) = sum over common terms t of weight(t) * max over the block of score(t, story)
 * score(story) &lt;= sum(story) + bound(its block)
 * </pre>
 *
 * <p>The blocks with the highest upper bounds are visited first, and then any other whose upper
 * bound reaches the k-th best score so far. Within a block, as in Turtle and Flood's MaxScore, a
 * story is dropped once its sum plus the bound of the remaining terms falls below that score.
 */
public final class BlockMaxRanking {
  /** Covers the rounding by which a sum may exceed a bound that was added up in another order. */
  private static final float SLACK = 1.001f;

  /**
   * The maxima of many terms are seldom one story's, so their sum prunes little. A query of more
   * terms than this is bounded only by its syllables, and by terms in one story in {@link #COMMON}.
   */
  static int FEW_TERMS = 24;

  static int COMMON = 4;

  /** A common term, with its highest impact in each block. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Bounded(WeightedTerm term, DensePostings postings, float[] norms, float[] maxima) {
    float bound(int block) {
      return term.fusedWeight() * term.similarity().score(maxima[block], term.postings().docFreq());
    }
  }

  private final List<WeightedTerm> terms;
  private final @Nullable Bits allowed;
  private final Corpus corpus;
  private final int count;
  private final TopStories best;

  /** Each story's score so far, by its document in the segment at hand. */
  private final Sums sums;

  /** For each block, the most that the common terms can add, and the highest sum of the rare. */
  private final float[] bounds;

  private final float[] highestSums;
  private final List<Bounded> common = new ArrayList<>();

  /** The k-th best score so far, less the slack; 0 until there are k. */
  private float minCompetitiveScore;

  private BlockMaxRanking(
      List<WeightedTerm> terms, @Nullable Bits allowed, int count, Lookup lookup) {
    this.terms = terms;
    this.allowed = allowed;
    this.count = count;
    corpus = lookup.corpus();
    best = new TopStories(count, corpus);
    sums = lookup.zeroedSums();
    bounds = new float[DensePostings.blocksOf(corpus.largestFirst().get(0).size())];
    highestSums = new float[bounds.length];
  }

  /**
   * The best stories that hold one of the terms, which come heaviest first.
   *
   * @param allowed null for all
   */
  public static int[] top(
      List<WeightedTerm> terms, @Nullable Bits allowed, int count, Lookup lookup)
      throws IOException {
    var ranking = new BlockMaxRanking(terms, allowed, count, lookup);
    // The largest gives the best start, against which the others are pruned.
    for (Leaf leaf : lookup.corpus().largestFirst()) {
      ranking.search(leaf);
    }
    if (!ranking.best.isFull()) {
      ranking.offerZeroScores();
    }
    return ranking.best.documents();
  }

  private void search(Leaf leaf) throws IOException {
    int blocks = DensePostings.blocksOf(leaf.size());
    Arrays.fill(bounds, 0, blocks, 0);
    Arrays.fill(highestSums, 0, blocks, 0);
    common.clear();
    var norms = new LeafNorms(corpus, leaf);
    for (WeightedTerm term : terms) {
      assert term.fusedWeight() >= 0 : "a negative weight would void the bounds: " + term.clause();
      LeafPostings postings = term.postings().in(leaf);
      if (postings instanceof DensePostings dense && isBounded(term)) {
        Norms own = norms.of(term);
        bound(new Bounded(term, dense, own.values(), dense.blockMaxima(term.similarity(), own)));
      } else if (postings.size() > 0) {
        add(term, postings, norms.of(term).values());
      }
    }
    if (!best.isFull()) {
      for (int block : mostPromising(blocks)) {
        visit(leaf, block);
      }
    }
    for (int block = 0; block < blocks; block++) {
      if (upperBound(block) >= minCompetitiveScore && upperBound(block) > 0) {
        visit(leaf, block);
      }
    }
    sums.clear(blocks);
  }

  private boolean isBounded(WeightedTerm term) {
    return term.postings().isHeld()
        && (terms.size() <= FEW_TERMS
            || term.clause().field() == Field.SYLLABLE
            || term.postings().docFreq() >= corpus.snapshot().size() / COMMON);
  }

  private void add(WeightedTerm term, LeafPostings postings, float[] norms) {
    if (postings instanceof SparsePostings sparse) {
      for (int place = 0; place < sparse.size(); place++) {
        add(term, sparse.document(place), sparse.frequency(place), norms);
      }
    } else if (postings instanceof DensePostings dense) {
      for (int block = 0, place = 0; place < dense.size(); block++) {
        for (long left = dense.storiesIn(block); left != 0; left &= left - 1) {
          add(term, documentOf(block, left), dense.frequency(place++), norms);
        }
      }
    }
  }

  private void add(WeightedTerm term, int document, int frequency, float[] norms) {
    float sum = sums.add(document, term.fusedWeight() * term.score(frequency, norms[document]));
    int block = document / DensePostings.BLOCK;
    // Floats that are not negative compare as their bits do, with no branch and no check for NaN.
    highestSums[block] =
        Float.intBitsToFloat(
            Math.max(Float.floatToRawIntBits(sum), Float.floatToRawIntBits(highestSums[block])));
  }

  private void bound(Bounded term) {
    common.add(term);
    float weight = term.term.fusedWeight();
    Similarity similarity = term.term.similarity();
    int docFreq = term.term.postings().docFreq();
    float[] maxima = term.maxima;
    for (int block = 0; block < maxima.length; block++) {
      bounds[block] += weight * similarity.score(maxima[block], docFreq);
    }
  }

  private float upperBound(int block) {
    return highestSums[block] + bounds[block];
  }

  /** The k blocks with the highest upper bounds, from the highest down. */
  private int[] mostPromising(int blocks) {
    LongHeap lowestFirst = new LongHeap(Math.min(count, blocks));
    for (int block = 0; block < blocks; block++) {
      if (upperBound(block) > 0) {
        long bits = Float.floatToRawIntBits(upperBound(block));
        lowestFirst.insertWithOverflow(bits << Integer.SIZE | block);
      }
    }
    int[] promising = new int[lowestFirst.size()];
    for (int i = promising.length - 1; i >= 0; i--) {
      promising[i] = (int) lowestFirst.pop();
    }
    return promising;
  }

  private void visit(Leaf leaf, int block) throws IOException {
    for (long left = finish(block) & leaf.liveIn(block); left != 0; left &= left - 1) {
      int document = documentOf(block, left);
      float score = sums.get(document);
      assert score <= upperBound(block) * SLACK : score + " exceeds " + upperBound(block);
      if (score > 0 && isAllowed(leaf.base() + document)) {
        best.offer(leaf.base() + document, Float.floatToRawIntBits(score));
      }
    }
    bounds[block] = 0;
    highestSums[block] = 0;
    if (best.isFull()) {
      float raised = Float.intBitsToFloat((int) best.lowestKey()) / SLACK;
      assert raised >= minCompetitiveScore : "what was pruned must stay uncompetitive";
      minCompetitiveScore = raised;
    }
  }

  /**
   * Adds the common terms to a block's sums, and returns the stories that are still competitive, as
   * bits.
   */
  private long finish(int block) {
    float rest = bounds[block];
    long alive = sums.startedIn(block);
    boolean open = true;
    for (Bounded term : common) {
      // A story that has nothing yet may still come in, until the rest alone is not enough.
      open &= rest >= minCompetitiveScore || minCompetitiveScore == 0;
      if (!open) {
        alive = sums.atLeast(block, alive, minCompetitiveScore - rest);
        if (alive == 0) {
          return 0;
        }
      }
      long matching = term.postings.storiesIn(block) & (open ? -1L : alive);
      alive |= matching;
      for (; matching != 0; matching &= matching - 1) {
        int document = documentOf(block, matching);
        float score = term.term.score(term.postings.frequencyIn(document), term.norms[document]);
        sums.add(document, term.term.fusedWeight() * score);
      }
      rest -= term.bound(block);
    }
    return sums.atLeast(block, alive, minCompetitiveScore);
  }

  /** A term that every story has scores 0, and yet those stories are found. */
  private void offerZeroScores() throws IOException {
    FixedBitSet rest = WeightedTerm.holdingAny(terms, corpus);
    Arrays.stream(best.documents()).forEach(rest::clear);
    DocIdSetIterator each = new BitSetIterator(rest, 0);
    while (each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (isAllowed(each.docID())) {
        best.offer(each.docID(), 0);
      }
    }
  }

  private boolean isAllowed(int document) {
    return allowed == null || allowed.get(document);
  }

  /** The first of some stories of a block. */
  private static int documentOf(int block, long stories) {
    return block * DensePostings.BLOCK + Long.numberOfTrailingZeros(stories);
  }
}
