package org.tingwen.web.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.archive.IndexListener;
import org.tingwen.indexer.archive.IndexReport;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.indexer.store.IoFailures;

/** Keeps an index up to date on a thread of its own, and knows how that is going. */
public final class ArchiveWatch implements AutoCloseable {
  /** What ends a run, such as a full disk, may be put right by someone who has no terminal here. */
  private static final Duration RETRY_AFTER = Duration.ofMinutes(1);

  /**
   * Where the present pass stands.
   *
   * @param total the recordings that are new or changed; 0 between passes
   * @param share of their sound that is done, from 0 to 1
   * @param left null until it can be estimated
   * @param stoppedBy null unless indexing has failed as a whole
   */
  public record Progress(
      int done,
      int total,
      List<String> underWay,
      double share,
      @Nullable Duration left,
      @Nullable String stoppedBy) {}

  private final Consumer<String> log;
  private final Thread thread;
  private int done;
  private int total;
  private List<String> underWay = List.of();
  private double share;
  private @Nullable Duration left;
  private @Nullable String stoppedBy;

  private ArchiveWatch(
      Indexer indexer, Path archive, Path index, Duration settling, Consumer<String> log) {
    this.log = log;
    Indexer heard = indexer.withListener(new Listener());
    this.thread = new Thread(() -> keepWatching(heard, archive, index, settling), "archive watch");
  }

  /**
   * Starts to {@linkplain Indexer#watch watch}, and goes on until closed.
   *
   * @param log is told of warnings and failures, a line each
   */
  public static ArchiveWatch start(
      Indexer indexer, Path archive, Path index, Duration settling, Consumer<String> log) {
    ArchiveWatch watch = new ArchiveWatch(indexer, archive, index, settling, log);
    watch.thread.start();
    return watch;
  }

  public synchronized Progress progress() {
    return new Progress(done, total, underWay, share, left, stoppedBy);
  }

  /** Stops, and waits until the index is free. What was committed is kept. */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepWatching(Indexer indexer, Path archive, Path index, Duration settling) {
    while (!Thread.currentThread().isInterrupted()) {
      try {
        indexer.watch(archive, index, settling);
      } catch (IOException | RuntimeException | LinkageError e) {
        String cause = e instanceof Exception failure ? IoFailures.describe(failure) : e.toString();
        log.accept("indexing has stopped, and is tried again in a minute: " + cause);
        startOver(0, cause);
        pause();
      }
    }
  }

  private static void pause() {
    try {
      Thread.sleep(RETRY_AFTER.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void startOver(int recordings, @Nullable String failure) {
    done = 0;
    total = recordings;
    underWay = List.of();
    share = 0;
    left = null;
    stoppedBy = failure;
  }

  private synchronized void note(Runnable change) {
    change.run();
  }

  private final class Listener implements IndexListener {
    @Override
    public void progress(int count, int recordings) {
      note(count == 0 ? () -> startOver(recordings, null) : () -> done = count);
    }

    @Override
    public void shareDone(double part) {
      note(() -> share = part);
    }

    @Override
    public void timeLeft(Duration estimate) {
      note(() -> left = estimate);
    }

    @Override
    public void underWay(List<String> recordings) {
      note(() -> underWay = recordings);
    }

    @Override
    public void updated(IndexReport report) {
      startOver(0, null);
    }

    @Override
    public void warning(String message) {
      log.accept(message);
    }

    @Override
    public void failure(IndexReport.Failure failure) {
      log.accept(failure.source() + " was left out: " + IoFailures.describe(failure.cause()));
    }
  }
}
