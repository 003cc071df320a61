package org.tingwen.searcher.corpus;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.statistics.Postings;
import org.tingwen.indexer.store.LatticeReader;
import org.tingwen.indexer.store.TermReader;

/**
 * One search's access to the corpus. It holds the postings of the terms that it has read, up to a
 * limit, so a query of any length takes bounded memory. Serves one thread.
 */
public final class Lookup implements AutoCloseable {
  private static final long MAX_HELD_BYTES = Runtime.getRuntime().maxMemory() / 32;

  private final Corpus corpus;
  private final TermReader reader;
  private final long maxHeldBytes;
  private Map<Corpus.Key, TermPostings> seen = new HashMap<>();
  private long heldBytes;
  private final @Nullable Sums[] sums;

  Lookup(Corpus corpus) {
    this(corpus, MAX_HELD_BYTES);
  }

  public Lookup(Corpus corpus, long maxHeldBytes) {
    this.corpus = corpus;
    this.reader = new TermReader(corpus.snapshot());
    this.maxHeldBytes = maxHeldBytes;
    this.sums = new Sums[corpus.leaves().size()];
  }

  public Corpus corpus() {
    return corpus;
  }

  public TermPostings postings(Corpus.Key key) throws IOException {
    TermPostings postings = seen.get(key);
    if (postings == null) {
      // What is not held is not cached either, or one long query would evict everyone's terms.
      boolean hasRoom = heldBytes < maxHeldBytes;
      CachedTerm term = corpus.term(key, hasRoom, leaf -> read(key, leaf));
      heldBytes += term.ramBytes();
      postings = new TermPostings(this, key, term.docFreq(), hasRoom ? term : null);
      seen.put(key, postings);
    }
    return postings;
  }

  /** Adds the stories that hold a term of a Lucene field. */
  public void collect(String source, String term, FixedBitSet stories) throws IOException {
    postings(new Corpus.Key(source, term)).addTo(stories);
  }

  public LatticeReader lattices() {
    return new LatticeReader(corpus.snapshot(), corpus.analyzer());
  }

  public int docFreq(Field field, String term) throws IOException {
    return postings(new Corpus.Key(field.label(), term)).docFreq();
  }

  /** Cheaper than {@link #docFreq}, for uses that need not be exact. */
  public int estimateDocFreq(Field field, String term) throws IOException {
    int counted = corpus.statistics().docFreq(field, term);
    return counted > 0 ? counted : reader.roughStoryCount(field.label(), term);
  }

  /** A zero for each document of a segment, in sums that the next call for it takes back. */
  public Sums zeroedSums(Leaf leaf) {
    Sums own = sums[leaf.ord()];
    if (own == null) {
      own = new Sums(leaf.size());
      sums[leaf.ord()] = own;
    }
    own.clear();
    return own;
  }

  LeafPostings read(Corpus.Key key, Leaf leaf) throws IOException {
    Postings read = reader.postings(leaf.ord(), key.source(), new BytesRef(key.term()));
    return read == null ? SparsePostings.NONE : new SparsePostings(read);
  }

  @Override
  public void close() {
    seen = new HashMap<>();
    heldBytes = 0;
    corpus.giveBack(this);
  }
}
