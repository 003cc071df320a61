package org.tingwen.searcher.ranking;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.Norms;

/** The norms of one segment in each field, under the models of some terms. */
final class LeafNorms {
  private final Corpus corpus;
  private final Leaf leaf;
  private final @Nullable Norms[] byField = new Norms[Field.values().length];

  LeafNorms(Corpus corpus, Leaf leaf) {
    this.corpus = corpus;
    this.leaf = leaf;
  }

  @SuppressWarnings("EnumOrdinal") // indexes an array that is never stored
  Norms of(WeightedTerm term) throws IOException {
    Field field = term.clause().field();
    Norms norms = byField[field.ordinal()];
    if (norms == null) {
      norms = corpus.norms(term.similarity(), field, leaf);
      byField[field.ordinal()] = norms;
    }
    return norms;
  }
}
