package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.query.Clause;

/**
 * Orders stories by date and time. Nearly every story shares some syllable with a query, so the
 * close matches come first: those that hold half its words or half its pairs. If no story holds it
 * all, half as much as the best one does is enough.
 */
public final class DateRanking {
  private static final float ENOUGH = 0.5f;

  private DateRanking() {}

  public static int[] top(
      FixedBitSet found, Collection<Clause> clauses, boolean newestFirst, int count, Lookup lookup)
      throws IOException {
    FixedBitSet close = closeMatches(clauses, lookup);
    int[] first = top(story -> found.get(story) && close.get(story), newestFirst, count, lookup);
    if (first.length == count) {
      return first;
    }
    int[] rest =
        top(
            story -> found.get(story) && !close.get(story),
            newestFirst,
            count - first.length,
            lookup);
    return IntStream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray();
  }

  private static int[] top(IntPredicate wanted, boolean newestFirst, int count, Lookup lookup)
      throws IOException {
    int[] places = lookup.corpus().chronology();
    TopStories best = new TopStories(count, lookup.corpus().snapshot().statistics());
    for (int document = 0; document < places.length; document++) {
      if (wanted.test(document)) {
        best.offer(document, key(places[document], newestFirst));
      }
    }
    return best.documents();
  }

  /** Of a story's place in time: the higher, the sooner it is listed. Undated ones come last. */
  public static int key(int place, boolean newestFirst) {
    return newestFirst || place == Corpus.UNDATED ? place : -place;
  }

  public static FixedBitSet closeMatches(Collection<Clause> clauses, Lookup lookup)
      throws IOException {
    boolean hasPairs =
        clauses.stream().anyMatch(clause -> clause.field() == Field.PAIR && clause.isFull())
            || clauses.stream()
                .noneMatch(clause -> clause.field() == Field.SYLLABLE && clause.isFull());
    float[] words = shares(clauses, Field.WORD, lookup);
    float[] sounds = shares(clauses, hasPairs ? Field.PAIR : Field.SYLLABLE, lookup);
    float most = Float.MIN_NORMAL;
    for (int document = 0; document < words.length; document++) {
      most = Math.max(most, Math.max(words[document], sounds[document]));
    }
    float needed = ENOUGH * Math.min(1, most);
    FixedBitSet close = new FixedBitSet(words.length);
    for (int document = 0; document < words.length; document++) {
      if (Math.max(words[document], sounds[document]) >= needed) {
        close.set(document);
      }
    }
    return close;
  }

  /** The share of the query's terms in one field that each story holds. */
  private static float[] shares(Collection<Clause> clauses, Field field, Lookup lookup)
      throws IOException {
    float[] shares = new float[lookup.corpus().snapshot().documentLimit()];
    List<Clause> own = clauses.stream().filter(clause -> clause.field() == field).toList();
    double total =
        own.stream()
            .filter(clause -> clause.original() == null)
            .mapToDouble(Clause::strength)
            .sum();
    for (Clause clause : own) {
      float share = (float) (clause.strength() / Math.max(1, total));
      lookup.postings(clause.key()).forEach((document, frequency) -> shares[document] += share);
    }
    return shares;
  }
}
