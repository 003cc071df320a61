package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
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

  /**
   * A term gets a {@link Column} if one story in so many holds it. Words and pairs weigh more than
   * syllables, and are worth putting off only when their IDF is very low.
   */
  private static final int SYLLABLE_SPARSITY = 32;

  private static final int OTHER_SPARSITY = 4;

  /** Shorter postings are read for each search; they cost little and are seldom asked for again. */
  private static final int MIN_REMEMBERED_STORIES = 128;

  private static final long MAX_REMEMBERED_BYTES =
      Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 29);
  private static final int MAX_REMEMBERED_COUNTS = 200_000;

  /** A term of a Lucene field. */
  record Key(String source, String term) {}

  private record FormulaKey(Ranker ranker, Field field) {}

  private final Snapshot snapshot;
  private final MandarinAnalyzer analyzer;
  private final boolean hasTitles;
  private final AtomicReferenceArray<String> ids;
  private final AtomicInteger references = new AtomicInteger(1);
  private final Map<Key, Holders> remembered = new ConcurrentHashMap<>();
  private final AtomicLong rememberedBytes = new AtomicLong();
  private final Map<Key, Integer> roughCounts = new ConcurrentHashMap<>();
  private final Map<FormulaKey, Formula> formulas = new ConcurrentHashMap<>();
  private final Queue<Lookup> idleLookups = new ConcurrentLinkedQueue<>();
  private int @Nullable [] days;

  Corpus(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.hasTitles = snapshot.hasTitles();
    this.ids = new AtomicReferenceArray<>(snapshot.documentLimit());
    this.analyzer = snapshot.settings().analyzer();
  }

  Snapshot snapshot() {
    return snapshot;
  }

  MandarinAnalyzer analyzer() {
    return analyzer;
  }

  boolean hasTitles() {
    return hasTitles;
  }

  AtomicInteger references() {
    return references;
  }

  Formula formula(Ranker ranker, Field field) {
    return formulas.computeIfAbsent(
        new FormulaKey(ranker, field), key -> Formula.of(ranker, field, snapshot));
  }

  String id(int document) throws IOException {
    String id = ids.get(document);
    if (id == null) {
      id = snapshot.id(document);
      ids.set(document, id);
    }
    return id;
  }

  synchronized int[] days() throws IOException {
    if (days == null) {
      days = snapshot.days(UNDATED);
    }
    return days;
  }

  /** A lookup that no other thread has until it is closed. Making one anew is costly. */
  Lookup borrow() {
    Lookup idle = idleLookups.poll();
    return idle == null ? new Lookup(this) : idle;
  }

  void giveBack(Lookup lookup) {
    idleLookups.add(lookup);
  }

  /** The stories that hold a term. Common terms stay in memory while there is room. */
  Holders holders(Key key, TermReader reader) throws IOException {
    Holders holders = remembered.get(key);
    if (holders != null) {
      return holders;
    }
    Postings postings = reader.postings(key.source, key.term);
    if (postings.size() < MIN_REMEMBERED_STORIES) {
      return new Holders.Listed(postings);
    }
    int limit = snapshot.documentLimit();
    int sparsity = key.source.equals(Field.SYLLABLE.label()) ? SYLLABLE_SPARSITY : OTHER_SPARSITY;
    boolean dense = postings.size() >= limit / sparsity;
    holders = dense ? new Column(postings, limit) : new Holders.Listed(postings);
    // Columns save the most, so lists may take only half the room.
    if (rememberedBytes.get() < (dense ? MAX_REMEMBERED_BYTES : MAX_REMEMBERED_BYTES / 2)
        && remembered.putIfAbsent(key, holders) == null) {
      rememberedBytes.addAndGet(dense ? limit * 5L / 4 : 2L * Integer.BYTES * postings.size());
    }
    return holders;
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
