package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.LeafPostings;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.corpus.TermPostings;
import org.tingwen.searcher.query.Clause;
import org.tingwen.searcher.similarity.Similarity;

/**
 * A clause that some story holds, ready to score.
 *
 * @param weight its weight in its own field
 * @param fusedWeight that times the weight of the field
 */
public record WeightedTerm(
    Clause clause, TermPostings postings, Similarity similarity, double weight, float fusedWeight) {
  private record Found(Clause clause, TermPostings postings) {}

  /**
   * Weighs clauses, dropping those that no story holds. The heaviest come first, so that stories
   * with equal matches add up equal numbers in one order, and tie exactly.
   */
  public static List<WeightedTerm> weigh(
      Collection<Clause> clauses,
      Similarity.Factory model,
      ToDoubleFunction<Field> fieldWeights,
      Lookup lookup)
      throws IOException {
    List<WeightedTerm> terms = new ArrayList<>(clauses.size());
    for (Field field : Field.values()) {
      List<Found> found = new ArrayList<>();
      for (Clause clause : clauses) {
        TermPostings postings = clause.field() == field ? lookup.postings(clause.key()) : null;
        if (postings != null && postings.docFreq() > 0) {
          found.add(new Found(clause, postings));
        }
      }
      Similarity similarity = lookup.corpus().similarity(model, field);
      double[] weights = weightsOf(found, similarity, lookup);
      for (int i = 0; i < weights.length; i++) {
        float fused = (float) (weights[i] * fieldWeights.applyAsDouble(field));
        terms.add(
            new WeightedTerm(
                found.get(i).clause, found.get(i).postings, similarity, weights[i], fused));
      }
    }
    terms.sort((a, b) -> Float.compare(b.fusedWeight, a.fusedWeight));
    return terms;
  }

  private static double[] weightsOf(List<Found> found, Similarity similarity, Lookup lookup)
      throws IOException {
    double[] counts = new double[found.size()];
    double[] boosts = new double[found.size()];
    int[] docFreqs = new int[found.size()];
    for (int i = 0; i < counts.length; i++) {
      Clause clause = found.get(i).clause;
      counts[i] = clause.count();
      boosts[i] = clause.boost();
      docFreqs[i] = found.get(i).postings.docFreq();
      int originalDocFreq =
          clause.original() == null ? 0 : lookup.docFreq(clause.field(), clause.original());
      if (originalDocFreq > docFreqs[i]) {
        boosts[i] *= similarity.discount(docFreqs[i], originalDocFreq);
      }
    }
    return similarity.weights(counts, boosts, docFreqs);
  }

  public static FixedBitSet holdingAny(List<WeightedTerm> terms, Corpus corpus) throws IOException {
    FixedBitSet stories = new FixedBitSet(corpus.snapshot().documentLimit());
    for (WeightedTerm term : terms) {
      term.postings.addTo(stories);
    }
    return stories;
  }

  /** The scores of some stories, by the ordinal of the field and then as the stories come. */
  @SuppressWarnings("EnumOrdinal") // indexes an array that is never stored
  public static double[][] fieldScores(List<WeightedTerm> terms, int[] documents, Corpus corpus)
      throws IOException {
    double[][] scores = new double[Field.values().length][documents.length];
    int[] inLeaf = new int[documents.length];
    for (Leaf leaf : corpus.leaves()) {
      int count = 0;
      for (int i = 0; i < documents.length; i++) {
        if (documents[i] >= leaf.base() && documents[i] < leaf.base() + leaf.size()) {
          inLeaf[count++] = i;
        }
      }
      var norms = new LeafNorms(corpus, leaf);
      for (WeightedTerm term : count == 0 ? List.<WeightedTerm>of() : terms) {
        LeafPostings postings = term.postings.in(leaf);
        for (int i = 0; i < count; i++) {
          int document = documents[inLeaf[i]] - leaf.base();
          int frequency = postings.frequencyIn(document);
          if (frequency > 0) {
            scores[term.clause.field().ordinal()][inLeaf[i]] +=
                term.weight * term.score(frequency, norms.of(term).values()[document]);
          }
        }
      }
    }
    return scores;
  }

  /** The term's score in a story, before any weight. */
  public float score(int frequency, float norm) {
    return similarity.score(similarity.impact(frequency, norm), postings.docFreq());
  }
}
