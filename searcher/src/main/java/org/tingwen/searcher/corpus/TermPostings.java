package org.tingwen.searcher.corpus;

import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** A term's postings in one commit, for one search. Documents are numbered as in the commit. */
public final class TermPostings {
  private final Lookup lookup;
  private final Corpus.Key key;
  private final int docFreq;

  /** Null if the search has no room for them, and reads them again for each use. */
  private final @Nullable CachedTerm held;

  TermPostings(Lookup lookup, Corpus.Key key, int docFreq, @Nullable CachedTerm held) {
    this.lookup = lookup;
    this.key = key;
    this.docFreq = docFreq;
    this.held = held;
  }

  /** The number of stories that have the term. It leaves out removed ones, as Lucene's does not. */
  public int docFreq() {
    return docFreq;
  }

  /** Whether {@link #in} takes neither time nor further memory. */
  public boolean isHeld() {
    return held != null;
  }

  public LeafPostings in(Leaf leaf) throws IOException {
    return held == null ? lookup.read(key, leaf) : held.in(leaf);
  }

  public void forEach(LeafPostings.Visitor visitor) throws IOException {
    for (Leaf leaf : lookup.corpus().leaves()) {
      in(leaf)
          .forEach(
              (document, frequency) -> {
                if (leaf.isLive(document)) {
                  visitor.visit(leaf.base() + document, frequency);
                }
              });
    }
  }

  /** Adds the stories that hold the term. */
  public void addTo(FixedBitSet stories) throws IOException {
    for (Leaf leaf : lookup.corpus().leaves()) {
      in(leaf).addTo(stories, leaf);
    }
  }
}
