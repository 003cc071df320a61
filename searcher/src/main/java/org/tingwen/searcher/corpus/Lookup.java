package org.tingwen.searcher.corpus;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.store.LatticeReader;
import org.tingwen.indexer.store.TermReader;

/** One search's access to the corpus: no term is read twice. Serves one thread. */
public final class Lookup implements AutoCloseable {
  private final Corpus corpus;
  private final TermReader reader;
  private final float[] sums;
  private final Map<Corpus.Key, TermPostings> seen = new HashMap<>();

  public Lookup(Corpus corpus) {
    this.corpus = corpus;
    this.reader = corpus.snapshot().termReader();
    this.sums = new float[corpus.snapshot().documentLimit()];
  }

  public Corpus corpus() {
    return corpus;
  }

  public TermPostings postings(Corpus.Key key) throws IOException {
    TermPostings postings = seen.get(key);
    if (postings == null) {
      postings = corpus.postings(key, reader);
      seen.put(key, postings);
    }
    return postings;
  }

  /** Adds the stories that hold a term of a Lucene field. */
  public void collect(String source, String term, FixedBitSet stories) throws IOException {
    postings(new Corpus.Key(source, term)).forEach((document, count) -> stories.set(document));
  }

  public LatticeReader lattices() {
    return new LatticeReader(corpus.snapshot(), corpus.analyzer());
  }

  public int docFreq(Field field, String term) throws IOException {
    return postings(new Corpus.Key(field.label(), term)).docFreq();
  }

  /** Cheaper than {@link #docFreq}, for uses that need not be exact. */
  public int estimateDocFreq(Field field, String term) throws IOException {
    return corpus.estimateDocFreq(field, term, reader);
  }

  /** A zero for each document, in an array that the next call takes back. */
  public float[] zeroedSums() {
    Arrays.fill(sums, 0);
    return sums;
  }

  @Override
  public void close() {
    seen.clear();
    corpus.giveBack(this);
  }
}
