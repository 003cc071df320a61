package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.ranking.WeightedTerm;

/** Ranks by scoring every story in full, as a check on the searcher's pruning. */
public final class Exhaustive {
  private Exhaustive() {}

  /** Whether the searcher's top ten are those of exhaustive scoring, ties in rounding apart. */
  public static boolean agrees(Corpus corpus, SearchRequest request) throws IOException {
    Weights weights = request.scoring().ranker().defaultWeights();
    Search search = new Search(corpus.borrow(), request.withReranking(false), weights);
    double[] scores = new double[corpus.snapshot().documentLimit()];
    for (WeightedTerm term : search.terms()) {
      double weight = term.weight() * weights.of(term.clause().field());
      for (Leaf leaf : corpus.leaves()) {
        float[] norms = corpus.norms(term.similarity(), term.clause().field(), leaf).values();
        term.postings()
            .in(leaf)
            .forEach(
                (document, frequency) ->
                    scores[leaf.base() + document] +=
                        leaf.isLive(document)
                            ? weight * term.score(frequency, norms[document])
                            : 0);
      }
    }
    double[] sorted = Arrays.stream(scores).filter(score -> score > 0).sorted().toArray();
    List<Ranked> found = search.ranking();
    for (int rank = 0; rank < Math.min(10, sorted.length); rank++) {
      double expected = sorted[sorted.length - 1 - rank];
      if (rank == found.size()
          || scores[corpus.snapshot().find(found.get(rank).id()).orElseThrow()]
              < expected * (1 - 1e-6)) {
        return false;
      }
    }
    return true;
  }
}
