package org.tingwen.web.operation;

import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.searcher.search.Searcher;

/** Keeps a searcher on the index's latest commit, on a thread of its own. */
public final class IndexFollower implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(IndexFollower.class);
  private static final long POLL_MILLIS = 200;

  private final Searcher searcher;
  private final ScheduledExecutorService reopening =
      Executors.newSingleThreadScheduledExecutor(work -> daemon(work, "tingwen-reopening"));
  private final ExecutorService upkeep =
      Executors.newSingleThreadExecutor(work -> daemon(work, "tingwen-upkeep"));
  private final AtomicBoolean awaited = new AtomicBoolean();

  public IndexFollower(Searcher searcher) {
    this.searcher = searcher;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // it runs until the follower is closed
  public void start() {
    reopening.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /**
   * Lets a client that has just written to the index find that. One request at a time waits for a
   * new commit to open, and the others are answered from the old one meanwhile.
   */
  public void catchUp() throws IOException {
    if (searcher.isStale() && awaited.compareAndSet(false, true)) {
      try {
        awaitLatest();
      } finally {
        awaited.set(false);
      }
    }
  }

  public void awaitLatest() throws IOException {
    Workers.result(
        reopening.submit(
            () -> {
              searcher.awaitRefresh();
              return searcher;
            }));
  }

  /** For the merges and the census that follow edits. */
  public Executor upkeep() {
    return upkeep;
  }

  private void poll() {
    try {
      searcher.refresh();
    } catch (IOException | RuntimeException e) {
      LOG.debug("the index cannot be reopened; the next request will report it", e);
    }
  }

  /** Waits for the work that is under way, since the searcher and the index may go next. */
  @Override
  public void close() {
    reopening.shutdown();
    upkeep.shutdown();
    try {
      reopening.awaitTermination(1, TimeUnit.MINUTES);
      upkeep.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
