package org.tingwen.searcher.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.statistics.Lengths;
import org.tingwen.indexer.statistics.Statistics;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.searcher.similarity.CosineSimilarity;
import org.tingwen.searcher.similarity.Similarity;

/**
 * One commit of the index, with what searches on it work out once and then share. That is kept by
 * segment, and handed on to the next commit.
 */
public final class Corpus {
  private static final long MAX_CACHED_BYTES = Runtime.getRuntime().maxMemory() / 4;

  /** A term of a Lucene field. */
  public record Key(String source, String term) {}

  private record ModelKey(Class<?> model, Field field) {}

  private final Snapshot snapshot;
  private final Statistics statistics;
  private final List<Leaf> leaves;
  private final List<CachedTerm.LeafState> leafStates;
  private final boolean hasTitles;
  private final MandarinAnalyzer analyzer;
  private final Cache<Key, CachedTerm> terms;
  private final LeafCache<Moments> moments;
  private final Map<ModelKey, LeafCache<Norms>> norms;
  private final AtomicInteger references = new AtomicInteger(1);
  private final Queue<Lookup> idleLookups = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Aliases aliases;

  public Corpus(Snapshot snapshot) throws IOException {
    this(snapshot, null);
  }

  @SuppressWarnings("ReferenceEquality") // a snapshot hands its census on if that is unchanged
  Corpus(Snapshot snapshot, @Nullable Corpus earlier) throws IOException {
    this.snapshot = snapshot;
    statistics = snapshot.statistics();
    leaves = snapshot.reader().leaves().stream().map(Leaf::of).toList();
    leafStates = leaves.stream().map(CachedTerm.LeafState::of).toList();
    hasTitles = snapshot.hasTitles();
    terms = earlier == null ? newTermCache() : earlier.terms;
    moments = earlier == null ? new LeafCache<>() : earlier.moments;
    norms =
        earlier != null && earlier.statistics == statistics
            ? earlier.norms
            : new ConcurrentHashMap<>();
    if (earlier != null && earlier.snapshot.settings().equals(snapshot.settings())) {
      analyzer = earlier.analyzer;
      aliases = earlier.aliases;
    } else {
      analyzer = snapshot.settings().analyzer();
    }
  }

  private static Cache<Key, CachedTerm> newTermCache() {
    return Caffeine.newBuilder()
        .executor(Runnable::run)
        .maximumWeight(MAX_CACHED_BYTES)
        .<Key, CachedTerm>weigher((key, term) -> term.ramBytes())
        .build();
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Statistics statistics() {
    return statistics;
  }

  public List<Leaf> leaves() {
    return leaves;
  }

  public Leaf leafOf(int document) {
    return leaves.get(ReaderUtil.subIndex(document, snapshot.reader().leaves()));
  }

  public MandarinAnalyzer analyzer() {
    return analyzer;
  }

  public Aliases aliases() {
    Aliases known = aliases;
    if (known == null) {
      known = Aliases.builtIn().with(snapshot.settings().aliases());
      aliases = known;
    }
    return known;
  }

  public boolean hasTitles() {
    return hasTitles;
  }

  public Similarity similarity(Similarity.Factory model, Field field) {
    return model.create(field, statistics, snapshot.size());
  }

  public Norms norms(Similarity similarity, Field field, Leaf leaf) throws IOException {
    return norms(similarity, field, leaf, new ArrayList<>());
  }

  /** Reads the segment's lengths into the list only if they are needed and not yet there. */
  @SuppressWarnings("EnumOrdinal") // as Lengths.read lists the fields
  private Norms norms(Similarity similarity, Field field, Leaf leaf, List<Lengths> lengths)
      throws IOException {
    return norms
        .computeIfAbsent(new ModelKey(similarity.getClass(), field), unused -> new LeafCache<>())
        .get(
            leaf,
            unused -> {
              if (lengths.isEmpty()) {
                lengths.addAll(Lengths.read(leaf.reader(), statistics));
              }
              return Norms.of(lengths.get(field.ordinal()), similarity);
            });
  }

  public Moments moments(Leaf leaf) throws IOException {
    return moments.get(leaf, Moments::new);
  }

  public Vitals vitals() {
    return new Vitals(
        snapshot.size(),
        leaves.size(),
        statistics.drift(snapshot.commit().revision()),
        terms.policy().eviction().orElseThrow().weightedSize().orElseThrow());
  }

  /** A lookup that no other thread has until it is closed. Making one anew is costly. */
  public Lookup borrow() {
    Lookup idle = idleLookups.poll();
    return idle == null ? new Lookup(this) : idle;
  }

  /** Loads what nearly every search needs of the segments that are new. */
  void warmUp() throws IOException {
    for (Leaf leaf : leaves) {
      moments(leaf);
      List<Lengths> lengths = new ArrayList<>();
      for (Field field : Field.values()) {
        norms(similarity(CosineSimilarity::new, field), field, leaf, lengths);
      }
    }
  }

  AtomicInteger references() {
    return references;
  }

  List<CachedTerm.LeafState> leafStates() {
    return leafStates;
  }

  void giveBack(Lookup lookup) {
    idleLookups.add(lookup);
  }

  CachedTerm term(Key key, boolean keep, IOFunction<Leaf, LeafPostings> reading)
      throws IOException {
    CachedTerm cached = terms.getIfPresent(key);
    if (cached != null && cached.isOf(this)) {
      return cached;
    }
    var term = new CachedTerm(this, cached, reading);
    if (keep) {
      terms.put(key, term);
    }
    return term;
  }
}
