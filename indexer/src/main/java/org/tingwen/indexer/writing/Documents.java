package org.tingwen.indexer.writing;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.statistics.Lengths;
import org.tingwen.indexer.statistics.Statistics;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.story.Story;

/** Makes the documents of one writer. Safe to share between threads. */
final class Documents implements Closeable {
  private final Settings settings;
  private final MandarinAnalyzer analyzer;
  private final Statistics statistics;

  /** Starts at random, so that writers that know nothing of each other give different serials. */
  private final AtomicLong serials = new AtomicLong(randomStart());

  Documents(Settings settings, Statistics statistics) {
    this.settings = settings;
    this.analyzer = settings.analyzer();
    this.statistics = statistics;
  }

  /** A number above 0 that leaves room to count up, and has at most 18 digits. */
  static long randomStart() {
    return ThreadLocalRandom.current().nextLong(1, 1L << 59);
  }

  Settings settings() {
    return settings;
  }

  MandarinAnalyzer analyzer() {
    return analyzer;
  }

  Document of(Story story, Origin origin) throws IOException {
    Document document = Schema.document(story, origin, analyzer, settings, statistics);
    document.add(new NumericDocValuesField(Lengths.SERIAL, serials.getAndIncrement()));
    return document;
  }

  @Override
  public void close() {
    analyzer.close();
  }
}
