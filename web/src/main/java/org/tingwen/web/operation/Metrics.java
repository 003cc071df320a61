package org.tingwen.web.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.indexer.store.RunLog;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.Queues;

/** What Prometheus scrapes. Labels come from a fixed set, and never from a request's text. */
public final class Metrics {
  private static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";
  private static final String ROUTE = "tingwen.route";
  private static final Duration[] BUCKETS =
      LongStream.of(5, 10, 25, 50, 100, 200, 500, 1000, 2500, 10_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private record Labels(String method, String route, int status) {}

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();
  private final Searcher searcher;

  public Metrics(Searcher searcher, Queues queues) {
    this.searcher = searcher;
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    gauge("stories", "Stories in the index", () -> searcher.vitals().stories());
    gauge("segments", "Lucene segments in the index", () -> searcher.vitals().segments());
    gauge(
        "drift.ratio",
        "Stories written or removed since the last census, as a share of all",
        () -> searcher.vitals().drift());
    gauge("cache.bytes", "Memory of cached postings", () -> searcher.vitals().cachedBytes());
    gauge("searches.waiting", "Requests that wait for a turn", queues.searches()::waiting);
    gauge("exports.waiting", "Exports that wait for a turn", queues.exports()::waiting);
    gauge("recordings.waiting", "Files that the last run had still to do", () -> run().waiting());
    gauge("recordings.failed", "Failures of the last run", () -> run().failures().size());
  }

  /** Has a request counted under its route. Those for the page's files are not counted. */
  public static void label(Context context, String route) {
    context.attribute(ROUTE, route);
  }

  /** Counts a request that has been answered. */
  public void count(Context context, float millis) {
    String route = context.attribute(ROUTE);
    if (route != null) {
      timers
          .computeIfAbsent(
              new Labels(context.method().name(), route, context.statusCode()), this::timer)
          .record((long) (millis * 1e6), TimeUnit.NANOSECONDS);
    }
  }

  public void scrape(Context context) {
    context.contentType(CONTENT_TYPE).result(registry.scrape().getBytes(UTF_8));
  }

  private Timer timer(Labels labels) {
    return Timer.builder("tingwen.requests")
        .description("Time to answer a request")
        .tags(
            "method", labels.method, "route", labels.route, "status", String.valueOf(labels.status))
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }

  private void gauge(String name, String description, IOSupplier<Number> reading) {
    Supplier<Number> value =
        () -> {
          try {
            return reading.get();
          } catch (IOException unknown) {
            return Double.NaN;
          }
        };
    Gauge.builder("tingwen." + name, value).description(description).register(registry);
  }

  private RunLog.Run run() throws IOException {
    return searcher.broadcasts().lastRun().orElseThrow(() -> new IOException("no run yet"));
  }
}
