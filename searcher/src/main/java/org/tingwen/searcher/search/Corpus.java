package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.Postings;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.store.TermReader;

/** One commit of the index, with what searches on it work out once and then share. */
final class Corpus {
  /** The day of a story that has no date. */
  static final int UNDATED = Integer.MIN_VALUE;

  /** A term in one story out of this many, or in more, is worth a {@link Column}. */
  private static final int COLUMN_DENSITY = 16;

  private static final long COLUMN_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 30);
  private static final int MAX_REMEMBERED_COUNTS = 200_000;

  /** A term of a Lucene field. */
  record Key(String source, String term) {}

  private record FormulaKey(Ranker ranker, Field field) {}

  private final Snapshot snapshot;
  private final MandarinAnalyzer analyzer;
  private final AtomicInteger references = new AtomicInteger(1);
  private final Map<Key, Column> columns = new ConcurrentHashMap<>();
  private final Map<Key, Integer> roughCounts = new ConcurrentHashMap<>();
  private final Map<FormulaKey, Formula> formulas = new ConcurrentHashMap<>();
  private int @Nullable [] days;

  Corpus(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.analyzer = new MandarinAnalyzer(snapshot.settings().userWords());
  }

  Snapshot snapshot() {
    return snapshot;
  }

  MandarinAnalyzer analyzer() {
    return analyzer;
  }

  AtomicInteger references() {
    return references;
  }

  Formula formula(Ranker ranker, Field field) {
    return formulas.computeIfAbsent(
        new FormulaKey(ranker, field), key -> Formula.of(ranker, field, snapshot));
  }

  synchronized int[] days() throws IOException {
    if (days == null) {
      days = snapshot.days(UNDATED);
    }
    return days;
  }

  /** The stories that hold a term. */
  Holders holders(Key key, TermReader reader) throws IOException {
    Column known = columns.get(key);
    if (known != null) {
      return known;
    }
    Postings postings = reader.postings(key.source, key.term);
    int limit = snapshot.documentLimit();
    if (postings.size() < Math.max(limit / COLUMN_DENSITY, Column.BLOCK)
        || (columns.size() + 1L) * limit > COLUMN_BYTES) {
      return new Holders.Listed(postings);
    }
    Column column = new Column(postings, limit);
    columns.put(key, column);
    return column;
  }

  /** About how many stories hold a term, for uses that need not be exact. */
  int roughCount(Field field, String term, TermReader reader) throws IOException {
    Key key = new Key(field.label(), term);
    Integer count = roughCounts.get(key);
    if (count == null) {
      count = reader.roughStoryCount(key.source, term);
      if (roughCounts.size() < MAX_REMEMBERED_COUNTS) {
        roughCounts.put(key, count);
      }
    }
    return count;
  }
}
