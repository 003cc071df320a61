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
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.LeafPostings;
import org.tingwen.searcher.corpus.Lookup;

/**
 * Finds the top k by block-max pruning (Ding and Suel, "Faster Top-k Document Retrieval Using
 * Block-Max Indexes", SIGIR 2011), with the same result as exhaustive scoring.
 *
 * <p>Rare terms are summed in full, a term at a time. Common ones only bound each block of stories
 * at first:
 *
 * <pre>
 * bound(block) = sum over common terms t of weight(t) * max over the block of score(t, story)
 * score(story) &lt;= sum(story) + bound(its block)
 * </pre>
 *
 * <p>Blocks are visited from the highest upper bound down, until that falls below the k-th best
 * score so far. Within a block, as in Turtle and Flood's MaxScore, a story is dropped once its sum
 * plus the bound of the remaining terms falls below that score.
 */
public final class BlockMaxRanking {
  /** Covers the rounding by which a sum may exceed a bound that was added up in another order. */
  private static final float SLACK = 1.001f;

  /**
   * The maxima of many terms are seldom one story's, so their sum prunes little. A query of more
   * terms than this is bounded only by its syllables, and by terms in one story in {@link #COMMON}.
   */
  private static final int FEW_TERMS = 24;

  private static final int COMMON = 16;

  /** A block's place in a queue has its segment's number above so many bits of its own. */
  private static final int BLOCK_BITS = 20;

  private final @Nullable Bits allowed;
  private final Corpus corpus;
  private final TopStories best;
  private final List<LeafScorer> scorers = new ArrayList<>();
  private final List<float[]> upperBounds = new ArrayList<>();

  /** The k-th best score so far, less the slack; 0 until there are k. */
  private float minCompetitiveScore;

  private BlockMaxRanking(@Nullable Bits allowed, int count, Corpus corpus) {
    this.allowed = allowed;
    this.corpus = corpus;
    best = new TopStories(count, corpus);
  }

  /**
   * The best stories that hold one of the terms, which come heaviest first.
   *
   * @param allowed null for all
   */
  public static int[] top(
      List<WeightedTerm> terms, @Nullable Bits allowed, int count, Lookup lookup)
      throws IOException {
    var ranking = new BlockMaxRanking(allowed, count, lookup.corpus());
    for (Leaf leaf : lookup.corpus().leaves()) {
      var scorer = new LeafScorer(leaf, lookup);
      for (WeightedTerm term : terms) {
        scorer.add(term, ranking.mayBeBounded(term, terms.size()));
      }
      ranking.scorers.add(scorer);
      ranking.upperBounds.add(scorer.upperBounds());
    }
    // The first few blocks give a score by which most of the others need not even be sorted.
    ranking.visit(ranking.highestBlocks(count));
    ranking.visit(ranking.competitiveBlocks());
    if (!ranking.best.isFull()) {
      ranking.offerZeroScores(terms);
    }
    return ranking.best.documents();
  }

  private boolean mayBeBounded(WeightedTerm term, int termCount) {
    return term.postings().isHeld()
        && (termCount <= FEW_TERMS
            || term.clause().field() == Field.SYLLABLE
            || term.postings().docFreq() >= corpus.snapshot().size() / COMMON);
  }

  private LongHeap highestBlocks(int count) {
    LongHeap lowestFirst = new LongHeap(count);
    float lowest = 0;
    for (int leaf = 0; leaf < scorers.size(); leaf++) {
      float[] own = upperBounds.get(leaf);
      for (int block = 0; block < own.length; block++) {
        if (own[block] > lowest) {
          lowestFirst.insertWithOverflow(entry(own[block], leaf, block));
          lowest = lowestFirst.size() < count ? 0 : upperBoundOf(lowestFirst.top());
        }
      }
    }
    LongHeap highestFirst = new LongHeap(count);
    while (lowestFirst.size() > 0) {
      highestFirst.push(-lowestFirst.pop());
    }
    return highestFirst;
  }

  private LongHeap competitiveBlocks() {
    LongHeap highestFirst = new LongHeap(LeafPostings.BLOCK);
    float least = Math.max(minCompetitiveScore, Float.MIN_VALUE);
    for (int leaf = 0; leaf < scorers.size(); leaf++) {
      float[] own = upperBounds.get(leaf);
      for (int block = 0; block < own.length; block++) {
        if (own[block] >= least) {
          highestFirst.push(-entry(own[block], leaf, block));
        }
      }
    }
    return highestFirst;
  }

  /** Positive floats sort as their bits do. */
  private static long entry(float upperBound, int leaf, int block) {
    return (long) Float.floatToRawIntBits(upperBound) << Integer.SIZE
        | (long) leaf << BLOCK_BITS
        | block;
  }

  private static float upperBoundOf(long entry) {
    return Float.intBitsToFloat((int) (entry >> Integer.SIZE));
  }

  /** The heap gives its least, so its entries are negated. */
  private void visit(LongHeap highestFirst) {
    while (highestFirst.size() > 0 && upperBoundOf(-highestFirst.top()) >= minCompetitiveScore) {
      int place = (int) -highestFirst.pop();
      visit(corpus.leaves().get(place >>> BLOCK_BITS), place & ((1 << BLOCK_BITS) - 1));
    }
  }

  private void visit(Leaf leaf, int block) {
    LeafScorer scorer = scorers.get(leaf.ord());
    float upperBound = upperBounds.get(leaf.ord())[block];
    for (long left = scorer.finish(block, minCompetitiveScore); left != 0; left &= left - 1) {
      int document = LeafPostings.firstOf(block, left);
      float score = scorer.score(document);
      assert score <= upperBound * SLACK : score + " exceeds " + upperBound;
      if (score > 0 && isAllowed(leaf.base() + document)) {
        best.offer(leaf.base() + document, Float.floatToRawIntBits(score));
      }
    }
    if (best.isFull()) {
      float raised = Float.intBitsToFloat((int) best.lowestKey()) / SLACK;
      assert raised >= minCompetitiveScore : "what was pruned must stay uncompetitive";
      minCompetitiveScore = raised;
    }
  }

  /** A term that every story has scores 0, and yet those stories are found. */
  private void offerZeroScores(List<WeightedTerm> terms) throws IOException {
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
}
