package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.searcher.corpus.DensePostings;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.LeafPostings;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.corpus.Sums;
import org.tingwen.searcher.similarity.Similarity;

/**
 * Scores one segment for {@link BlockMaxRanking}: rare terms at once, and common ones only in the
 * blocks that are asked for.
 */
final class LeafScorer {
  /** A common term, with its highest impact in each block. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Bounded(WeightedTerm term, DensePostings postings, float[] norms, float[] maxima) {
    float bound(int block) {
      return term.fusedWeight() * term.similarity().score(maxima[block], term.postings().docFreq());
    }
  }

  private final Leaf leaf;
  private final LeafNorms norms;
  private final List<Bounded> common = new ArrayList<>();

  /** Each story's score so far. */
  private final Sums sums;

  /** For each block, the most that any of its stories can score; 0 once it is finished. */
  private final float[] bounds;

  LeafScorer(Leaf leaf, Lookup lookup) {
    this.leaf = leaf;
    norms = new LeafNorms(lookup.corpus(), leaf);
    sums = lookup.zeroedSums(leaf);
    bounds = new float[LeafPostings.blocksOf(leaf.size())];
  }

  /** Terms come heaviest first. One that may be bounded is, if it is common. */
  void add(WeightedTerm term, boolean mayBeBounded) throws IOException {
    assert term.fusedWeight() >= 0 : "a negative weight would void the bounds: " + term.clause();
    LeafPostings postings = term.postings().in(leaf);
    float weight = term.fusedWeight();
    Similarity similarity = term.similarity();
    int docFreq = term.postings().docFreq();
    if (mayBeBounded && postings instanceof DensePostings dense) {
      float[] maxima = dense.blockMaxima(similarity, norms.of(term));
      for (int block = 0; block < maxima.length; block++) {
        bounds[block] += weight * similarity.score(maxima[block], docFreq);
      }
      common.add(new Bounded(term, dense, norms.of(term).values(), maxima));
    } else if (postings.size() > 0) {
      postings.addScores(norms.of(term), weight, similarity, docFreq, sums);
    }
  }

  /** Ends the adding, and gives each block's upper bound. */
  float[] upperBounds() {
    for (int block = 0; block < bounds.length; block++) {
      bounds[block] += sums.highestIn(block);
    }
    return bounds;
  }

  /**
   * Adds the common terms to a block's sums, once, and returns as bits its live stories that score
   * at least so much.
   */
  long finish(int block, float minCompetitiveScore) {
    long possible = holdingAllThatIsNeeded(block, bounds[block] - minCompetitiveScore);
    long alive = sums.startedIn(block) & possible;
    float rest = bounds[block] - sums.highestIn(block);
    bounds[block] = 0;
    for (Bounded term : common) {
      // A story that has nothing yet may still come in, until the rest alone is not enough.
      if (rest < minCompetitiveScore && minCompetitiveScore > 0) {
        alive = sums.atLeast(block, alive, minCompetitiveScore - rest);
        possible = alive;
      }
      if (possible == 0) {
        return 0;
      }
      long matching = term.postings.storiesIn(block) & possible;
      alive |= matching;
      for (; matching != 0; matching &= matching - 1) {
        int document = LeafPostings.firstOf(block, matching);
        float score = term.term.score(term.postings.frequencyIn(document), term.norms[document]);
        sums.add(document, term.term.fusedWeight() * score);
      }
      rest -= term.bound(block);
    }
    return sums.atLeast(block, alive & leaf.liveIn(block), minCompetitiveScore);
  }

  /** A story can do without a term only if the term's bound is within the margin. */
  private long holdingAllThatIsNeeded(int block, float margin) {
    long holding = sums.highestIn(block) > margin ? sums.startedIn(block) : -1L;
    for (Bounded term : common) {
      if (term.bound(block) <= margin) {
        break;
      }
      holding &= term.postings.storiesIn(block);
    }
    return holding;
  }

  /** Of a story that a finished block has given. */
  float score(int document) {
    return sums.get(document);
  }
}
