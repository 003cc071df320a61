package org.tingwen.searcher.search;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOConsumer;
import org.tingwen.indexer.store.LatticeReader;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.Candidates;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.detection.Detector;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.mention.Mentions;
import org.tingwen.searcher.query.Names;
import org.tingwen.searcher.query.Phrases;
import org.tingwen.searcher.query.QuerySyntax;
import org.tingwen.searcher.query.Subject;
import org.tingwen.searcher.ranking.DateRanking;

/** One request for mentions, run on one commit. Only the stories that are shown are read. */
final class MentionSearch {
  private static final int MAX_NAMES = 32;
  private static final int MAX_CHARACTERS = 100;

  private record Found(int document, Detection detection) {}

  private final Lookup lookup;
  private final Snapshot snapshot;
  private final SearchRequest request;
  private final double threshold;
  private final String query;
  private final Detector detector;
  private final FixedBitSet candidates;

  MentionSearch(Lookup lookup, SearchRequest request, double threshold) throws IOException {
    if (!(threshold >= 0 && threshold <= 1)) {
      throw new IllegalArgumentException("the threshold must be from 0 to 1, not " + threshold);
    }
    this.lookup = lookup;
    this.snapshot = lookup.corpus().snapshot();
    this.request = request;
    this.threshold = threshold;
    query = textOf(request.subject());
    QuerySyntax syntax = QuerySyntax.parse(query);
    requireWithinLimits(syntax.names());
    detector = Names.detector(syntax.names(), request.scoring().exact(), lookup);
    candidates = Candidates.of(detector, lookup);
    for (List<Query> conditions :
        List.of(Phrases.excluded(syntax), request.filter().conditions())) {
      for (Query condition : conditions) {
        candidates.and(snapshot.select(condition));
      }
    }
  }

  private static String textOf(Subject subject) {
    if (subject instanceof Subject.Spoken spoken) {
      return spoken.transcript().text();
    }
    if (subject instanceof Subject.Typed typed) {
      return typed.text();
    }
    throw new IllegalArgumentException("mentions are of a name, not of a story");
  }

  private static void requireWithinLimits(List<String> names) {
    if (names.size() > MAX_NAMES) {
      throw new IllegalArgumentException("OR joins at most " + MAX_NAMES + " names");
    }
    if (names.stream().anyMatch(name -> name.codePointCount(0, name.length()) > MAX_CHARACTERS)) {
      throw new IllegalArgumentException(
          "a name or phrase is limited to " + MAX_CHARACTERS + " characters");
    }
  }

  Mentions page() throws IOException {
    SearchRequest.Page page = request.page();
    Comparator<Found> order = order(page.order());
    PriorityQueue<Found> lastFirst = new PriorityQueue<>(order.reversed());
    int[] days = lookup.corpus().days();
    SortedMap<LocalDate, Integer> byDay = new TreeMap<>();
    int total = 0;
    int exact = 0;
    int stories = 0;
    LatticeReader lattices = lookup.lattices();
    DocIdSetIterator each = new BitSetIterator(candidates, 0);
    while (each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      List<Detection> detections = detector.detect(lattices.read(each.docID()), threshold);
      for (Detection detection : detections) {
        exact += detection.exact() ? 1 : 0;
        Found found = new Found(each.docID(), detection);
        if (lastFirst.size() - page.size() < page.offset()) {
          lastFirst.add(found);
        } else if (order.compare(found, lastFirst.element()) < 0) {
          lastFirst.remove();
          lastFirst.add(found);
        }
      }
      total += detections.size();
      stories += detections.isEmpty() ? 0 : 1;
      if (!detections.isEmpty() && days[each.docID()] != Corpus.UNDATED) {
        byDay.merge(LocalDate.ofEpochDay(days[each.docID()]), detections.size(), Integer::sum);
      }
    }
    List<Found> shown = lastFirst.stream().sorted(order).skip(page.offset()).toList();
    return new Mentions(query, total, exact, stories, byDay, page.offset(), mentions(shown));
  }

  /** Gives every mention, a story at a time, oldest first unless the newest are asked for. */
  void forEach(IOConsumer<Mention> consumer) throws IOException {
    LatticeReader lattices = lookup.lattices();
    List<Integer> documents = new ArrayList<>();
    DocIdSetIterator each = new BitSetIterator(candidates, 0);
    while (each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (!detector.detect(lattices.read(each.docID()), threshold).isEmpty()) {
        documents.add(each.docID());
      }
    }
    documents.sort(byDate(request.page().order() == Order.NEWEST));
    for (int document : documents) {
      MentionsInStory story = new MentionsInStory(document, lookup.corpus());
      for (Detection detection : detector.detect(lattices.read(document), threshold)) {
        consumer.accept(story.mention(detection));
      }
    }
  }

  private List<Mention> mentions(List<Found> shown) throws IOException {
    Map<Integer, MentionsInStory> stories = new HashMap<>();
    List<Mention> mentions = new ArrayList<>();
    for (Found found : shown) {
      MentionsInStory story = stories.get(found.document);
      if (story == null) {
        story = new MentionsInStory(found.document, lookup.corpus());
        stories.put(found.document, story);
      }
      mentions.add(story.mention(found.detection));
    }
    return mentions;
  }

  private Comparator<Found> order(Order order) throws IOException {
    Comparator<Found> byPlace =
        Comparator.comparing(Found::document, byDate(order != Order.OLDEST))
            .thenComparingInt(found -> found.detection.firstNode());
    return order == Order.RELEVANCE
        ? Comparator.comparing((Found found) -> !found.detection.exact())
            .thenComparingDouble(found -> -found.detection.probability())
            .thenComparing(byPlace)
        : byPlace;
  }

  private Comparator<Integer> byDate(boolean newestFirst) throws IOException {
    int[] places = lookup.corpus().chronology();
    return Comparator.comparingLong(
            (Integer document) -> -(long) DateRanking.key(places[document], newestFirst))
        .thenComparingInt(snapshot.statistics()::idRank);
  }
}
