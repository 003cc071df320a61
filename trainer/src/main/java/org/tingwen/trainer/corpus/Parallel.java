package org.tingwen.trainer.corpus;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Work on all cores, with results in order. */
public final class Parallel {
  /** Makes the result for one item. */
  @FunctionalInterface
  public interface Job<T, R> {
    R apply(T item) throws IOException;
  }

  private Parallel() {}

  public static <T, R> List<R> map(List<T> items, Job<T, R> job) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      return results(submit(pool, items, job));
    } finally {
      pool.shutdownNow();
    }
  }

  public static <T, R> List<Future<R>> submit(ExecutorService pool, List<T> items, Job<T, R> job) {
    return items.stream().map(item -> pool.submit(() -> job.apply(item))).toList();
  }

  /** Waits for all, and throws what the first failed job threw. */
  public static <R> List<R> results(List<Future<R>> futures) throws IOException {
    List<R> results = new ArrayList<>();
    try {
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }
}
