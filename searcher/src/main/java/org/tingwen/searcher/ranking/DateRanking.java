package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Moments;

/** Orders stories by date and time, the {@linkplain CloseMatches close matches} first. */
public final class DateRanking {
  private DateRanking() {}

  public static int[] top(
      FixedBitSet found, FixedBitSet close, boolean newestFirst, int count, Corpus corpus)
      throws IOException {
    FixedBitSet wanted = found.clone();
    wanted.and(close);
    int[] first = top(wanted, newestFirst, count, corpus);
    if (first.length == count) {
      return first;
    }
    wanted.xor(found);
    int[] rest = top(wanted, newestFirst, count - first.length, corpus);
    return IntStream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray();
  }

  private static int[] top(FixedBitSet wanted, boolean newestFirst, int count, Corpus corpus)
      throws IOException {
    long lowestKey = Moments.lowestKey(corpus, wanted, newestFirst, count);
    TopStories best = new TopStories(count, corpus);
    Moments.forEach(
        corpus,
        wanted,
        (leaf, moments, document) -> {
          long key = moments.key(document, newestFirst);
          if (key >= lowestKey) {
            best.offer(leaf.base() + document, key);
          }
        });
    return best.documents();
  }
}
