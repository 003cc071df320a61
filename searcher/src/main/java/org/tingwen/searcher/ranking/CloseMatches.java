package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.Collection;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.LeafPostings;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.corpus.Sums;
import org.tingwen.searcher.query.Clause;

/**
 * Nearly every story shares some syllable with a query. The close matches are those that hold half
 * its words or half its pairs. If no story holds it all, half as much as the best one does is
 * enough.
 */
public final class CloseMatches {
  private static final float ENOUGH = 0.5f;

  private final Collection<Clause> clauses;
  private final Lookup lookup;
  private final FixedBitSet close;
  private float needed = ENOUGH;

  /** The greatest share of the query that any story holds. */
  private float most = Float.MIN_NORMAL;

  private CloseMatches(Collection<Clause> clauses, Lookup lookup) {
    this.clauses = clauses;
    this.lookup = lookup;
    close = new FixedBitSet(lookup.corpus().snapshot().documentLimit());
  }

  public static FixedBitSet of(Collection<Clause> clauses, Lookup lookup) throws IOException {
    var matches = new CloseMatches(clauses, lookup);
    matches.collect();
    if (matches.most < 1) {
      matches.needed = ENOUGH * matches.most;
      matches.collect();
    }
    return matches.close;
  }

  private void collect() throws IOException {
    collect(Field.WORD);
    collect(asksFor(Field.PAIR) || !asksFor(Field.SYLLABLE) ? Field.PAIR : Field.SYLLABLE);
  }

  private boolean asksFor(Field field) {
    return clauses.stream().anyMatch(clause -> clause.field() == field && clause.isFull());
  }

  /** Adds the stories that hold enough of the query's terms in one field. */
  private void collect(Field field) throws IOException {
    double total = 0;
    for (Clause clause : clauses) {
      total += clause.field() == field && clause.original() == null ? clause.strength() : 0;
    }
    for (Leaf leaf : lookup.corpus().leaves()) {
      Sums shares = lookup.zeroedSums(leaf);
      for (Clause clause : clauses) {
        if (clause.field() == field) {
          float share = (float) (clause.strength() / Math.max(1, total));
          add(lookup.postings(clause.key()).in(leaf), share, leaf, shares);
        }
      }
    }
  }

  private void add(LeafPostings postings, float share, Leaf leaf, Sums shares) {
    postings.forEach(
        (document, frequency) -> {
          float sum = shares.add(document, share);
          if ((sum >= needed || sum > most) && leaf.isLive(document)) {
            most = Math.max(most, sum);
            if (sum >= needed) {
              close.set(leaf.base() + document);
            }
          }
        });
  }
}
