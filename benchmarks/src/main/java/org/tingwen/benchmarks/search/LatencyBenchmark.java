package org.tingwen.benchmarks.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.analysis.cn.smart.SmartChineseAnalyzer;
import org.apache.lucene.util.IOUtils;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;

/**
 * Top-10 latency, from the text of a query to its ranking by the fused cosine. Each query goes to
 * all three engines in turn, so that whatever else the machine is doing slows them alike.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
@Fork(1)
@Warmup(iterations = 5, time = 10)
@Measurement(iterations = 2, time = 10)
public class LatencyBenchmark {
  /** Where {@link SearchSpeed} put the indexes and queries. */
  @Param("")
  public String folder;

  @Param({"short", "sentence"})
  public String kind;

  private Searcher tingwen;
  private StockLucene bigrams;
  private StockLucene smart;
  private List<String> queries;
  private int next;

  /** The time that each engine took. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public long queries;
    public long tingwenNanos;
    public long bigramNanos;
    public long smartNanos;
  }

  @Setup
  public void open() throws IOException {
    tingwen = Searcher.open(Path.of(folder, "tingwen"));
    bigrams = new StockLucene(Path.of(folder, "bigrams"), new CJKAnalyzer());
    smart = new StockLucene(Path.of(folder, "smart"), new SmartChineseAnalyzer());
    queries = Files.readAllLines(Path.of(folder, kind + ".txt"));
  }

  @Benchmark
  public void topTen(Totals totals, Blackhole results) throws IOException {
    String query = queries.get(next++ % queries.size());
    long start = System.nanoTime();
    results.consume(tingwen.rank(SearchRequest.typed(query).withReranking(false)));
    long afterTingwen = System.nanoTime();
    results.consume(bigrams.search(query));
    long afterBigrams = System.nanoTime();
    results.consume(smart.search(query));
    totals.smartNanos += System.nanoTime() - afterBigrams;
    totals.bigramNanos += afterBigrams - afterTingwen;
    totals.tingwenNanos += afterTingwen - start;
    totals.queries++;
  }

  @TearDown
  public void close() throws IOException {
    IOUtils.close(tingwen, bigrams, smart);
  }
}
