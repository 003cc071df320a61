package org.tingwen.searcher.corpus;

import java.io.IOException;
import org.apache.lucene.search.ReferenceManager;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;

/** Swaps in new commits, and closes an old one when the last search on it is done. */
public final class Corpora extends ReferenceManager<Corpus> {
  public Corpora(IndexFolder folder) throws IOException {
    current = corpusOf(Snapshot.open(folder), null);
  }

  private static Corpus corpusOf(Snapshot snapshot, @Nullable Corpus earlier) throws IOException {
    try {
      var corpus = new Corpus(snapshot, earlier);
      if (earlier != null) {
        corpus.warmUp();
      }
      return corpus;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(snapshot);
      throw e;
    }
  }

  public <T> T use(IOFunction<Corpus, T> work) throws IOException {
    Corpus corpus = acquire();
    try {
      return work.apply(corpus);
    } finally {
      release(corpus);
    }
  }

  @Override
  protected @Nullable Corpus refreshIfNeeded(Corpus corpus) throws IOException {
    return corpus.snapshot().isStale() ? corpusOf(corpus.snapshot().reopen(), corpus) : null;
  }

  @Override
  protected boolean tryIncRef(Corpus corpus) {
    return corpus.references().getAndUpdate(count -> count > 0 ? count + 1 : 0) > 0;
  }

  @Override
  protected void decRef(Corpus corpus) throws IOException {
    if (corpus.references().decrementAndGet() == 0) {
      corpus.snapshot().close();
    }
  }

  @Override
  protected int getRefCount(Corpus corpus) {
    return corpus.references().get();
  }
}
