package org.tingwen.spark.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.AsyncRDDActions;
import org.tingwen.spark.task.Outcome;
import org.tingwen.spark.task.Task;
import scala.concurrent.ExecutionContext;
import scala.util.Try;

/**
 * Runs each task as a Spark job of its own. In one job for all, a file that crashes its executors
 * would fail the rest, and the transcripts would count against one limit on the size of results.
 */
final class Dispatcher {
  /** So that a core finds its next task waiting, and a cluster that can grow sees a backlog. */
  private static final int JOBS_PER_CORE = 3;

  private record Finished<T, R>(T item, Try<Outcome<R>> result) {}

  private final JavaSparkContext spark;

  Dispatcher(JavaSparkContext spark) {
    this.spark = spark;
  }

  /**
   * Starts the items' tasks in order, and hands over their outcomes on this thread as they come.
   *
   * @throws IOException if a task fails in a way that all would
   */
  <T, R> void run(List<T> items, Function<T, Task<R>> tasks, IOBiConsumer<T, Outcome<R>> receiver)
      throws IOException, InterruptedException {
    List<T> suspects = new ArrayList<>();
    run(
        items,
        tasks,
        () -> JOBS_PER_CORE * spark.defaultParallelism(),
        (item, outcome) -> {
          if (outcome instanceof Outcome.Crashed) {
            suspects.add(item);
          } else {
            receiver.accept(item, outcome);
          }
        });
    // A crash takes down all the tasks of an executor. Only the guilty one crashes alone.
    run(suspects, tasks, () -> 1, receiver);
  }

  private <T, R> void run(
      List<T> items,
      Function<T, Task<R>> tasks,
      IntSupplier atOnce,
      IOBiConsumer<T, Outcome<R>> receiver)
      throws IOException, InterruptedException {
    BlockingQueue<Finished<T, R>> finished = new LinkedBlockingQueue<>();
    Iterator<T> waiting = items.iterator();
    int running = 0;
    while (running > 0 || waiting.hasNext()) {
      if (waiting.hasNext() && running < atOnce.getAsInt()) {
        T item = waiting.next();
        start(item, tasks.apply(item), finished);
        running++;
        continue;
      }
      // The wait is short, since executors may join meanwhile.
      Finished<T, R> next = finished.poll(1, TimeUnit.SECONDS);
      if (next != null) {
        running--;
        receiver.accept(next.item, outcomeOf(next.result));
      }
    }
  }

  private <T, R> void start(T item, Task<R> task, BlockingQueue<Finished<T, R>> finished) {
    spark.setJobDescription(task.parcel().file().name());
    JavaRDD<Outcome<R>> job = spark.parallelize(List.of(task), 1).map(Task::run);
    new AsyncRDDActions<>(job.rdd(), job.classTag())
        .collectAsync()
        .onComplete(
            result -> finished.add(new Finished<>(item, result.map(outcomes -> outcomes.head()))),
            ExecutionContext.fromExecutor(Runnable::run));
  }

  private <R> Outcome<R> outcomeOf(Try<Outcome<R>> result) throws IOException {
    if (result.isSuccess()) {
      return result.get();
    }
    Throwable failure = result.failed().get();
    if (failure.getCause() instanceof IOException ofAll) {
      throw ofAll;
    }
    String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    if (spark.sc().isStopped()) {
      throw new IOException("Spark has stopped: " + reason, failure);
    }
    return new Outcome.Crashed<>("it crashes its executor: " + reason);
  }
}
