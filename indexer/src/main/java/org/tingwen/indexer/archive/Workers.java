package org.tingwen.indexer.archive;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;

/** A pool of threads whose tasks may fail with an {@link IOException}. */
final class Workers implements AutoCloseable {
  private final ExecutorService pool;

  Workers(int threads) {
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Works on the items in parallel, and hands each result to the calling thread as it comes. */
  <T, R> void run(List<T> items, IOFunction<T, R> work, IOConsumer<R> results) throws IOException {
    CompletionService<R> finished = new ExecutorCompletionService<>(pool);
    List<Future<R>> tasks =
        items.stream().map(item -> finished.submit(() -> work.apply(item))).toList();
    try {
      for (int i = 0; i < tasks.size(); i++) {
        results.accept(finished.take().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("indexing was interrupted");
    } catch (ExecutionException e) {
      throw IOUtils.rethrowAlways(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
