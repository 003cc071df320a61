package org.tingwen.searcher.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.Postings;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.store.TermReader;
import org.tingwen.searcher.similarity.Similarity;

/** One commit of the index, with what searches on it work out once and then share. */
public final class Corpus {
  /** The day of a story that has no date. */
  public static final int UNDATED = Integer.MIN_VALUE;

  /**
   * A term gets {@link DensePostings} if one story in so many has it. Words and pairs weigh more
   * than syllables, so their bounds prune well only when their IDF is very low.
   */
  private static final int SYLLABLE_SPARSITY = 32;

  private static final int OTHER_SPARSITY = 4;

  /** Shorter postings are read for each search; they cost little and are seldom asked for again. */
  private static final int MIN_CACHED_DOC_FREQ = 128;

  private static final long MAX_CACHED_BYTES =
      Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 29);
  private static final int MAX_CACHED_DOC_FREQS = 200_000;

  /** A term of a Lucene field. */
  public record Key(String source, String term) {}

  private record SimilarityKey(Similarity.Factory model, Field field) {}

  private final Snapshot snapshot;
  private final MandarinAnalyzer analyzer;
  private final Aliases aliases;
  private final boolean hasTitles;
  private final AtomicReferenceArray<String> ids;
  private final AtomicInteger references = new AtomicInteger(1);
  private final Cache<Key, TermPostings> postingsCache =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_CACHED_BYTES)
          .<Key, TermPostings>weigher((key, postings) -> postings.ramBytes())
          .build();
  private final Cache<Key, Integer> docFreqCache =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(MAX_CACHED_DOC_FREQS).build();
  private final Map<SimilarityKey, Similarity> similarities = new ConcurrentHashMap<>();
  private final Queue<Lookup> idleLookups = new ConcurrentLinkedQueue<>();
  private int @Nullable [] days;
  private int @Nullable [] chronology;

  public Corpus(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.hasTitles = snapshot.hasTitles();
    this.ids = new AtomicReferenceArray<>(snapshot.documentLimit());
    this.analyzer = snapshot.settings().analyzer();
    this.aliases = Aliases.builtIn().with(snapshot.settings().aliases());
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public MandarinAnalyzer analyzer() {
    return analyzer;
  }

  public Aliases aliases() {
    return aliases;
  }

  public boolean hasTitles() {
    return hasTitles;
  }

  AtomicInteger references() {
    return references;
  }

  public Similarity similarity(Similarity.Factory model, Field field) {
    return similarities.computeIfAbsent(
        new SimilarityKey(model, field), key -> model.create(field, snapshot));
  }

  public String id(int document) throws IOException {
    String id = ids.get(document);
    if (id == null) {
      id = snapshot.id(document);
      ids.set(document, id);
    }
    return id;
  }

  public synchronized int[] days() throws IOException {
    if (days == null) {
      days = snapshot.days(UNDATED);
    }
    return days;
  }

  /**
   * Each document's place in the order of dates and times of day, or {@link #UNDATED}. One without
   * a time comes first in its day.
   */
  public synchronized int[] chronology() throws IOException {
    if (chronology == null) {
      int[] dates = days();
      int[] seconds = snapshot.secondsOfDay(-1);
      long[] moments = new long[dates.length];
      Arrays.setAll(moments, i -> ((long) dates[i] << Integer.SIZE) + seconds[i]);
      long[] sorted = moments.clone();
      Arrays.sort(sorted);
      chronology =
          IntStream.range(0, dates.length)
              .map(i -> dates[i] == UNDATED ? UNDATED : Arrays.binarySearch(sorted, moments[i]))
              .toArray();
    }
    return chronology;
  }

  /** A lookup that no other thread has until it is closed. Making one anew is costly. */
  public Lookup borrow() {
    Lookup idle = idleLookups.poll();
    return idle == null ? new Lookup(this) : idle;
  }

  void giveBack(Lookup lookup) {
    idleLookups.add(lookup);
  }

  TermPostings postings(Key key, TermReader reader) throws IOException {
    TermPostings cached = postingsCache.getIfPresent(key);
    if (cached != null) {
      return cached;
    }
    Postings read = reader.postings(key.source, key.term);
    if (read.size() < MIN_CACHED_DOC_FREQ) {
      return new TermPostings.Sparse(read);
    }
    int limit = snapshot.documentLimit();
    int sparsity = key.source.equals(Field.SYLLABLE.label()) ? SYLLABLE_SPARSITY : OTHER_SPARSITY;
    TermPostings postings =
        read.size() >= limit / sparsity
            ? new DensePostings(read, limit)
            : new TermPostings.Sparse(read);
    postingsCache.put(key, postings);
    return postings;
  }

  int estimateDocFreq(Field field, String term, TermReader reader) throws IOException {
    Key key = new Key(field.label(), term);
    Integer docFreq = docFreqCache.getIfPresent(key);
    if (docFreq == null) {
      docFreq = reader.roughStoryCount(key.source, term);
      docFreqCache.put(key, docFreq);
    }
    return docFreq;
  }
}
