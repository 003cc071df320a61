package org.tingwen.searcher.corpus;

import java.util.Arrays;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.statistics.Postings;
import org.tingwen.searcher.similarity.Similarity;

/** A rare term, as a sorted list. */
final class SparsePostings extends LeafPostings {
  static final SparsePostings NONE = new SparsePostings(new Postings());

  private final int[] documents;

  SparsePostings(Postings postings) {
    super(postings);
    documents = new int[postings.size()];
    Arrays.setAll(documents, postings::document);
  }

  @Override
  public int frequencyIn(int document) {
    int place = Arrays.binarySearch(documents, document);
    return place < 0 ? 0 : frequency(place);
  }

  @Override
  public void forEach(Visitor visitor) {
    for (int place = 0; place < documents.length; place++) {
      visitor.visit(documents[place], frequency(place));
    }
  }

  /** Each story's, since fetching a norm for each would mostly miss the processor's cache. */
  @Override
  float[] findImpacts(Similarity similarity, float[] norms) {
    float[] impacts = new float[documents.length];
    for (int place = 0; place < documents.length; place++) {
      impacts[place] = similarity.impact(frequency(place), norms[documents[place]]);
    }
    return impacts;
  }

  @Override
  public void addScores(Norms norms, float weight, Similarity similarity, int docFreq, Sums sums) {
    float[] impacts = impacts(similarity, norms);
    for (int place = 0; place < documents.length; place++) {
      sums.add(documents[place], weight * similarity.score(impacts[place], docFreq));
    }
  }

  @Override
  int countLive(FixedBitSet live) {
    int count = 0;
    for (int document : documents) {
      count += live.get(document) ? 1 : 0;
    }
    return count;
  }

  @Override
  void addTo(FixedBitSet stories, Leaf leaf) {
    for (int document : documents) {
      if (leaf.isLive(document)) {
        stories.set(leaf.base() + document);
      }
    }
  }

  @Override
  int ramBytes() {
    return size() == 0 ? 0 : 2 * OVERHEAD_BYTES + (Integer.BYTES + 1 + Float.BYTES) * size();
  }
}
