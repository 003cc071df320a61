package org.tingwen.searcher.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.Schema;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.searcher.query.Subject;

/**
 * A search to run. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} with a message fit for users if its argument is out of bounds.
 *
 * <pre>{@code
 * SearchRequest.typed("颱風 停課").withStation("中廣").withOrder(Order.NEWEST).withPage(20, 10)
 * }</pre>
 */
public final class SearchRequest {
  /** The most characters of a typed query. */
  public static final int MAX_CHARACTERS = 10_000;

  /** The most hits on a page. */
  public static final int MAX_HITS = 1_000;

  /** The longest spoken query. */
  public static final int MAX_SPOKEN_SECONDS = 60;

  /** The largest file of a spoken query. */
  public static final int MAX_SPOKEN_BYTES = 20 * 1024 * 1024;

  record Scoring(Ranker ranker, @Nullable Weights weights, boolean exact, boolean reranked) {}

  record Filter(
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      @Nullable String station,
      boolean closeOnly) {
    List<Query> conditions() {
      List<Query> conditions = new ArrayList<>();
      if (from != null || to != null) {
        conditions.add(Schema.dated(from, to));
      }
      if (station != null) {
        conditions.add(Schema.fromStation(station));
      }
      return conditions;
    }
  }

  record Page(Order order, int offset, int size) {}

  private final Subject subject;
  private final Scoring scoring;
  private final Filter filter;
  private final Page page;

  private SearchRequest(Subject subject) {
    this(
        subject,
        new Scoring(Ranker.COSINE, null, false, true),
        new Filter(null, null, null, false),
        new Page(Order.RELEVANCE, 0, 10));
  }

  private SearchRequest(Subject subject, Scoring scoring, Filter filter, Page page) {
    this.subject = subject;
    this.scoring = scoring;
    this.filter = filter;
    this.page = page;
  }

  /**
   * The best ten for characters, pinyin or zhuyin. What is in quotation marks must occur, and what
   * has a minus before it must not.
   */
  public static SearchRequest typed(String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("the query is empty");
    }
    if (text.codePointCount(0, text.length()) > MAX_CHARACTERS) {
      throw new IllegalArgumentException("the query is longer than the limit of 10,000 characters");
    }
    return new SearchRequest(new Subject.Typed(text));
  }

  /** The best ten for what a recognizer heard. A transcript without speech finds nothing. */
  public static SearchRequest spoken(Transcript transcript) {
    return new SearchRequest(new Subject.Spoken(transcript));
  }

  /**
   * The best ten for the speech in a file.
   *
   * @throws AudioException if it is not audio, or is over the limits of a spoken query
   */
  public static SearchRequest spoken(Path audio, Recognizer recognizer) throws IOException {
    if (Files.size(audio) > MAX_SPOKEN_BYTES) {
      throw new AudioException("a spoken query is limited to 20 MB and 60 seconds");
    }
    return spoken(recognizer.transcribe(audio, MAX_SPOKEN_SECONDS));
  }

  /** The ten stories most like this one, which is itself left out. */
  public static SearchRequest like(String storyId) {
    return new SearchRequest(new Subject.Like(storyId));
  }

  public SearchRequest withRanker(Ranker ranker) {
    return with(new Scoring(ranker, scoring.weights, scoring.exact, scoring.reranked));
  }

  /** Fuses by these weights, not by those saved in the index or else the ranker's own. */
  public SearchRequest withWeights(Weights weights) {
    return with(new Scoring(scoring.ranker, weights, scoring.exact, scoring.reranked));
  }

  /**
   * If true, scores the analyzer's terms alone: no pinyin, near sounds or other expansion, and no
   * reranking.
   */
  public SearchRequest withExact(boolean exact) {
    return with(new Scoring(scoring.ranker, scoring.weights, exact, scoring.reranked));
  }

  /**
   * If false, leaves the cosine's order as it is. Otherwise the top stories in which the query
   * stands together and in order are raised.
   */
  public SearchRequest withReranking(boolean reranked) {
    return with(new Scoring(scoring.ranker, scoring.weights, scoring.exact, reranked));
  }

  /** Keeps to stories dated from the one day to the other, both included; null leaves it open. */
  public SearchRequest withDates(@Nullable LocalDate from, @Nullable LocalDate to) {
    if (from != null && to != null && from.isAfter(to)) {
      throw new IllegalArgumentException("the dates run backwards, from " + from + " to " + to);
    }
    return new SearchRequest(
        subject, scoring, new Filter(from, to, filter.station, filter.closeOnly), page);
  }

  /** Keeps to one station; null means any. */
  public SearchRequest withStation(@Nullable String station) {
    return new SearchRequest(
        subject, scoring, new Filter(filter.from, filter.to, station, filter.closeOnly), page);
  }

  /**
   * If true, leaves out the stories that hold less than half the query, or only stray syllables of
   * it.
   */
  public SearchRequest withCloseMatchesOnly(boolean closeOnly) {
    Filter changed = new Filter(filter.from, filter.to, filter.station, closeOnly);
    return new SearchRequest(subject, scoring, changed, page);
  }

  public SearchRequest withOrder(Order order) {
    return new SearchRequest(subject, scoring, filter, new Page(order, page.offset, page.size));
  }

  /** Skips {@code offset} hits and returns up to {@code size}. */
  public SearchRequest withPage(int offset, int size) {
    if (offset < 0) {
      throw new IllegalArgumentException("the offset must be 0 or more, not " + offset);
    }
    if (size < 1 || size > MAX_HITS) {
      throw new IllegalArgumentException(
          "a page holds from 1 to the limit of 1,000 hits, not " + size);
    }
    return new SearchRequest(subject, scoring, filter, new Page(page.order, offset, size));
  }

  Subject subject() {
    return subject;
  }

  Scoring scoring() {
    return scoring;
  }

  Filter filter() {
    return filter;
  }

  Page page() {
    return page;
  }

  private SearchRequest with(Scoring changed) {
    return new SearchRequest(subject, changed, filter, page);
  }
}
