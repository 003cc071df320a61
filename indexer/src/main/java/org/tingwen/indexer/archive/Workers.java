package org.tingwen.indexer.archive;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;

/** A pool of threads whose tasks may fail with an {@link IOException}. */
final class Workers implements AutoCloseable {
  /** Tasks handed out ahead for each thread. It bounds the results that wait in memory. */
  private static final int TASKS_PER_THREAD = 4;

  /** What the calling thread does between results. */
  interface Chore {
    void run() throws IOException;
  }

  private final int threads;
  private final ExecutorService pool;

  Workers(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads);
  }

  int threads() {
    return threads;
  }

  /** Works on the items in parallel, and hands each result to the calling thread as it comes. */
  <T, R> void run(List<T> items, IOFunction<T, R> work, IOConsumer<R> results) throws IOException {
    run(items, work, results, () -> {});
  }

  /** The same, with a chore that is done after each result and at least once a second. */
  @SuppressWarnings("FutureReturnValueIgnored") // each comes back from poll
  <T, R> void run(List<T> items, IOFunction<T, R> work, IOConsumer<R> results, Chore chore)
      throws IOException {
    CompletionService<R> finished = new ExecutorCompletionService<>(pool);
    Iterator<T> waiting = items.iterator();
    int out = 0;
    try {
      while (out > 0 || waiting.hasNext()) {
        while (out < TASKS_PER_THREAD * threads && waiting.hasNext()) {
          T item = waiting.next();
          finished.submit(() -> work.apply(item));
          out++;
        }
        Future<R> done = finished.poll(1, TimeUnit.SECONDS);
        if (done != null) {
          out--;
          results.accept(done.get());
        }
        chore.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("indexing was interrupted");
    } catch (ExecutionException e) {
      throw IOUtils.rethrowAlways(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** Waits for the threads to stop, since the caller may close the recognizer next. */
  @Override
  public void close() {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
