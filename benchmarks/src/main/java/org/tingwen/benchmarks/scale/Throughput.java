package org.tingwen.benchmarks.scale;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.benchmarks.search.SampledTexts;
import org.tingwen.recognizer.concurrent.Workers;

/**
 * Fifty clients search as the page does, with no pause, on this server and on the {@code release}
 * in the work folder. The two take turns, so that whatever else slows the machine slows both.
 */
public final class Throughput implements Measurement {
  private static final int CLIENTS = 50;
  private static final int QUERIES = 100_000;

  /** Under full load on two cores, Java takes most of a minute to compile a server. */
  private static final int WARM_UP_SECONDS = 60;

  private static final int TURNS = 3;
  private static final int TURN_SECONDS = 8;
  private static final String HEAP = "2g";

  private List<String> queries = List.of();

  /** A server, how far it has come in the queries, and what was measured on it. */
  private record Contender(Served server, AtomicInteger next, Latencies latencies) {}

  @Override
  public void run(Trial trial) throws Exception {
    System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
    int count = Integer.parseInt(trial.parameter("stories"));
    var texts = new SampledTexts(trial.data("text"), count);
    texts.writeDated(trial.work().resolve("archive/stories.jsonl"), 0, count);
    queries = texts.shortQueries(QUERIES);
    try (Served ours = serve(Trial.ROOT, "index", trial);
        Served release = serve(trial.work().resolve("release"), "release-index", trial)) {
      var now = new Contender(ours, new AtomicInteger(), new Latencies());
      var before = new Contender(release, new AtomicInteger(), new Latencies());
      for (Contender contender : List.of(before, now)) {
        load(contender, new Latencies(), WARM_UP_SECONDS);
      }
      for (int turn = 0; turn < TURNS; turn++) {
        load(before, before.latencies, TURN_SECONDS);
        load(now, now.latencies, TURN_SECONDS);
      }
      report("release", before.latencies, trial);
      report("now", now.latencies, trial);
      trial.report(
          "ratio to the release", (double) now.latencies.count() / before.latencies.count());
    }
  }

  private static Served serve(Path checkout, String name, Trial trial) throws Exception {
    Path launcher = checkout.resolve("tingwen");
    Path index = trial.work().resolve(name);
    Served.await(Served.index(launcher, trial.work().resolve("archive"), index, HEAP));
    return new Served(launcher, index, HEAP);
  }

  private void load(Contender contender, Latencies latencies, int seconds) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    Callable<Latencies> client =
        () -> {
          while (System.nanoTime() < end) {
            String query = queries.get(contender.next.getAndIncrement() % QUERIES);
            latencies.time(() -> contender.server.get(Served.searchFor(query)));
          }
          return latencies;
        };
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try {
      Workers.results(threads.invokeAll(Collections.nCopies(CLIENTS, client)));
    } finally {
      threads.shutdownNow();
    }
  }

  private static void report(String name, Latencies latencies, Trial trial) {
    trial.report(name + ", searches a second", (double) latencies.count() / (TURNS * TURN_SECONDS));
    trial.report(name + ", median ms", latencies.percentile(50));
    trial.report(name + ", 99th percentile ms", latencies.percentile(99));
  }
}
