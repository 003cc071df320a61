package org.tingwen.searcher.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.apiguardian.api.API;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.browse.Broadcasts;
import org.tingwen.searcher.corpus.Corpora;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.corpus.Vitals;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.mention.Mentions;

/**
 * Searches an index. Safe to share between threads, also while the index is being written: it sees
 * the commit that was the latest when it was opened or last {@linkplain #refresh refreshed}.
 *
 * <pre>{@code
 * try (Searcher searcher = Searcher.open(indexFolder)) {
 *   for (Hit hit : searcher.search(SearchRequest.typed("颱風")).hits()) { ... }
 * }
 * }</pre>
 */
public final class Searcher implements Closeable {
  private final IndexFolder folder;
  private final Corpora corpora;
  private final Broadcasts broadcasts;
  private volatile Map<String, String> savedWeights;

  private Searcher(IndexFolder folder) throws IOException {
    this.folder = folder;
    this.savedWeights = folder.weights();
    this.corpora = new Corpora(folder);
    this.broadcasts = new Broadcasts(folder, corpora);
  }

  /** Opens the folder that an indexer wrote. */
  public static Searcher open(Path index) throws IOException {
    return new Searcher(IndexFolder.open(index));
  }

  /**
   * Moves on to the latest commit. It is cheap when there is none, and returns at once if another
   * thread is at it already. Searches that are under way finish on the commit they began with.
   */
  public void refresh() throws IOException {
    corpora.maybeRefresh();
    savedWeights = folder.weights();
  }

  /** Whether a {@link #refresh} would move on. It takes microseconds. */
  @API(status = API.Status.INTERNAL)
  public boolean isStale() throws IOException {
    return corpora.use(corpus -> corpus.snapshot().isStale())
        || !folder.weights().equals(savedWeights);
  }

  /** Figures of the commit at hand, for monitoring. */
  @API(status = API.Status.INTERNAL)
  public Vitals vitals() throws IOException {
    return corpora.use(Corpus::vitals);
  }

  /** As {@link #refresh}, but sure to have reached the latest commit when it returns. */
  public void awaitRefresh() throws IOException {
    corpora.maybeRefreshBlocking();
    savedWeights = folder.weights();
  }

  /**
   * Finds a page of stories, each with its best passage and a summary.
   *
   * @throws IllegalArgumentException if asked for stories like one that does not exist
   */
  public Results search(SearchRequest request) throws IOException {
    return run(request, Search::results);
  }

  /** The ranking of {@link #search}, much sooner, as ids and scores alone. */
  public List<Ranked> rank(SearchRequest request) throws IOException {
    return run(request, Search::ranking);
  }

  /** Counts the stories that {@link #search} finds, whatever the page and the order. */
  public Tally tally(SearchRequest request) throws IOException {
    return run(request, Search::tally);
  }

  /** As {@link #search} and {@link #tally} together, on one commit and for less work. */
  @API(status = API.Status.INTERNAL)
  public Tallied searchAndTally(SearchRequest request) throws IOException {
    return run(request, search -> new Tallied(search.results(), search.days()));
  }

  /** A page of the mentions that are judged real. */
  public Mentions mentions(SearchRequest request) throws IOException {
    return mentions(request, Mention.THRESHOLD);
  }

  /**
   * Finds where the whole of a name or phrase was said, or any of several that OR joins. The
   * request's filters, page and order apply; by relevance, the exact and the likeliest come first.
   *
   * @param threshold the least probability of a mention, from 0 to 1
   * @throws IllegalArgumentException if a name is longer than 100 characters
   */
  public Mentions mentions(SearchRequest request, double threshold) throws IOException {
    return withLookup(lookup -> new MentionSearch(lookup, request, threshold).page());
  }

  /**
   * Gives all the {@link #mentions}, whatever the page, without keeping them in memory. They come
   * oldest first, unless the request asks for the newest.
   */
  public void forEachMention(SearchRequest request, double threshold, IOConsumer<Mention> consumer)
      throws IOException {
    withLookup(
        lookup -> {
          new MentionSearch(lookup, request, threshold).forEach(consumer);
          return consumer;
        });
  }

  /** Every match of a query in a story, by offsets into its whole text. */
  public List<Passage.Highlight> highlights(SearchRequest request, Story story) throws IOException {
    return run(request, search -> search.highlights(story));
  }

  /** So many stories, latest first. Those without a date come last. */
  public List<Story> newest(int count) throws IOException {
    if (count < 1) {
      throw new IllegalArgumentException("the count must be 1 or more, not " + count);
    }
    return broadcasts.newest(count);
  }

  /** The stories by day, station and programme. */
  @API(status = API.Status.INTERNAL)
  public Broadcasts broadcasts() {
    return broadcasts;
  }

  /** The stations that stories name, sorted; at most 1,000. */
  public List<String> stations() throws IOException {
    return corpora.use(corpus -> Browsing.stations(corpus.snapshot()));
  }

  /** The story that has this id, with its timed words and its recording. */
  public Optional<Story> story(String id) throws IOException {
    return corpora.use(
        corpus -> {
          OptionalInt document = corpus.snapshot().find(id);
          return document.isEmpty()
              ? Optional.empty()
              : Optional.of(corpus.snapshot().story(document.getAsInt()));
        });
  }

  /** A story's automatic headline and keywords, as a hit has them. */
  public Headline headline(Story story) throws IOException {
    return corpora.use(corpus -> Headlines.of(story, corpus.snapshot()));
  }

  public int storyCount() throws IOException {
    return corpora.use(corpus -> corpus.snapshot().size());
  }

  /** The analyzer that the index was made with, user words included. */
  public MandarinAnalyzer analyzer() throws IOException {
    return corpora.use(Corpus::analyzer);
  }

  /** The weights of a request that names none: those saved in the index, or the ranker's own. */
  public Weights weights(Ranker ranker) {
    String saved = savedWeights.get(ranker.label());
    return saved == null ? ranker.defaultWeights() : Weights.parse(saved);
  }

  /** Makes these the index's weights for a ranker, for every searcher from now on. */
  public void saveWeights(Ranker ranker, Weights weights) throws IOException {
    folder.saveWeights(ranker.label(), weights.toString());
    savedWeights = folder.weights();
  }

  @Override
  public void close() throws IOException {
    corpora.close();
  }

  private <T> T run(SearchRequest request, IOFunction<Search, T> answer) throws IOException {
    Weights given = request.scoring().weights();
    Weights weights = given == null ? weights(request.scoring().ranker()) : given;
    return withLookup(lookup -> answer.apply(new Search(lookup, request, weights)));
  }

  private <T> T withLookup(IOFunction<Lookup, T> work) throws IOException {
    return corpora.use(
        corpus -> {
          try (Lookup lookup = corpus.borrow()) {
            return work.apply(lookup);
          }
        });
  }
}
