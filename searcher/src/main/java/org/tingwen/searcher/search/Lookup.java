package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.store.TermReader;

/** One search's access to the corpus: no term is read twice. Serves one thread. */
final class Lookup implements AutoCloseable {
  private final Corpus corpus;
  private final TermReader reader;
  private final float[] sums;
  private final Map<Corpus.Key, Holders> seen = new HashMap<>();

  Lookup(Corpus corpus) {
    this.corpus = corpus;
    this.reader = corpus.snapshot().termReader();
    this.sums = new float[corpus.snapshot().documentLimit()];
  }

  Corpus corpus() {
    return corpus;
  }

  Holders holders(Corpus.Key key) throws IOException {
    Holders holders = seen.get(key);
    if (holders == null) {
      holders = corpus.holders(key, reader);
      seen.put(key, holders);
    }
    return holders;
  }

  /** How many stories hold a term. */
  int count(Field field, String term) throws IOException {
    return holders(new Corpus.Key(field.label(), term)).size();
  }

  /** About that many, at less cost. */
  int roughCount(Field field, String term) throws IOException {
    return corpus.roughCount(field, term, reader);
  }

  /** A zero for each document, in an array that the next call takes back. */
  float[] zeroedSums() {
    Arrays.fill(sums, 0);
    return sums;
  }

  @Override
  public void close() {
    seen.clear();
    corpus.giveBack(this);
  }
}
