package org.tingwen.searcher.search;

import org.tingwen.indexer.store.Postings;

/** The stories that hold a term, with its frequencies as {@link Counts} encodes them. */
sealed interface Holders permits Holders.Listed, Column {
  /** The document frequency. */
  int size();

  /** The frequency in a story, which is 0 if it lacks the term. */
  int frequencyIn(int document);

  void forEach(Visitor visitor);

  /** Takes one story that holds the term. */
  interface Visitor {
    void visit(int document, int frequency);
  }

  /** A term that few stories hold. */
  record Listed(Postings postings) implements Holders {
    @Override
    public int size() {
      return postings.size();
    }

    @Override
    public int frequencyIn(int document) {
      return postings.frequencyIn(document);
    }

    @Override
    public void forEach(Visitor visitor) {
      for (int i = 0; i < postings.size(); i++) {
        visitor.visit(postings.document(i), postings.frequency(i));
      }
    }
  }
}
