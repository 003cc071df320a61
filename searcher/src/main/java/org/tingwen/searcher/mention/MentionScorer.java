package org.tingwen.searcher.mention;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.detection.PositionLattices;

/** Confirms the documents that have near terms, by aligning the name with their lattices. */
final class MentionScorer extends Scorer {
  /** Reading positions and aligning, in Lucene's rough count of simple operations. */
  private static final float MATCH_COST = 1000;

  private final TwoPhaseIterator confirming;
  private final float boost;
  private List<Detection> mentions = List.of();

  MentionScorer(
      Weight weight,
      PositionLattices lattices,
      Function<SoundLattice, List<Detection>> detector,
      float boost) {
    super(weight);
    this.boost = boost;
    confirming =
        new TwoPhaseIterator(lattices) {
          @Override
          public boolean matches() throws IOException {
            mentions = detector.apply(lattices.lattice());
            return !mentions.isEmpty();
          }

          @Override
          public float matchCost() {
            return MATCH_COST;
          }
        };
  }

  @Override
  public TwoPhaseIterator twoPhaseIterator() {
    return confirming;
  }

  @Override
  public DocIdSetIterator iterator() {
    return TwoPhaseIterator.asDocIdSetIterator(confirming);
  }

  @Override
  public int docID() {
    return confirming.approximation().docID();
  }

  @Override
  public float score() {
    return boost * (float) mentions.stream().mapToDouble(Detection::probability).sum();
  }

  @Override
  public float getMaxScore(int upTo) {
    return Float.POSITIVE_INFINITY;
  }

  Explanation explain(int document, String name) throws IOException {
    if (confirming.approximation().advance(document) != document || !confirming.matches()) {
      return Explanation.noMatch("no mention of " + name);
    }
    Explanation sum =
        Explanation.match(
            mentions.stream().mapToDouble(Detection::probability).sum(),
            "expected mentions of " + name + ", sum of:",
            mentions.stream().map(mention -> mention.evidence().explain()).toList());
    return Explanation.match(score(), "product of:", Explanation.match(boost, "boost"), sum);
  }
}
