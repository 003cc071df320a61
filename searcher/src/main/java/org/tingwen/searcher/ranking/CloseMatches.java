package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.Collection;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.searcher.corpus.DensePostings;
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

  /** The greatest share of the query that any story holds. */
  private float most = Float.MIN_NORMAL;

  private CloseMatches(Collection<Clause> clauses, Lookup lookup) {
    this.clauses = clauses;
    this.lookup = lookup;
  }

  public static FixedBitSet of(Collection<Clause> clauses, Lookup lookup) throws IOException {
    var matches = new CloseMatches(clauses, lookup);
    boolean bySyllables = !matches.asksFor(Field.PAIR) && matches.asksFor(Field.SYLLABLE);
    Sums words = matches.shares(Field.WORD, lookup.zeroedSums());
    Sums sounds =
        matches.shares(bySyllables ? Field.SYLLABLE : Field.PAIR, lookup.otherZeroedSums());
    float needed = ENOUGH * Math.min(1, matches.most);
    FixedBitSet close = new FixedBitSet(lookup.corpus().snapshot().documentLimit());
    for (int block = 0; block < DensePostings.blocksOf(close.length()); block++) {
      close.getBits()[block] =
          words.atLeast(block, words.startedIn(block), needed)
              | sounds.atLeast(block, sounds.startedIn(block), needed);
    }
    return close;
  }

  private boolean asksFor(Field field) {
    return clauses.stream().anyMatch(clause -> clause.field() == field && clause.isFull());
  }

  /** The share of the query's terms in one field that each story holds. */
  private Sums shares(Field field, Sums shares) throws IOException {
    double total = 0;
    for (Clause clause : clauses) {
      total += clause.field() == field && clause.original() == null ? clause.strength() : 0;
    }
    for (Clause clause : clauses) {
      if (clause.field() == field) {
        float share = (float) (clause.strength() / Math.max(1, total));
        lookup
            .postings(clause.key())
            .forEach((document, frequency) -> add(shares, document, share));
      }
    }
    return shares;
  }

  private void add(Sums shares, int document, float share) {
    float sum = shares.add(document, share);
    if (sum > most) {
      most = sum;
    }
  }
}
