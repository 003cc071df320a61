package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOConsumer;
import org.tingwen.indexer.store.LatticeReader;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.searcher.corpus.DayCounts;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.corpus.Moments;
import org.tingwen.searcher.detection.Candidates;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.detection.Detector;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.mention.Mentions;
import org.tingwen.searcher.query.Names;
import org.tingwen.searcher.query.Phrases;
import org.tingwen.searcher.query.QuerySyntax;
import org.tingwen.searcher.query.Subject;
import org.tingwen.searcher.ranking.IdOrder;

/** One request for mentions, run on one commit. Only the stories that are shown are read. */
final class MentionSearch {
  private static final int MAX_NAMES = 32;
  private static final int MAX_CHARACTERS = 100;

  /** A story with a mention, and what orders it: its {@link Moments#key} and then its id. */
  private record Place(int document, long key, BytesRef id) {}

  private record Found(Place place, Detection detection) {}

  private interface StoryVisitor {
    void visit(Place place, int day, List<Detection> detections) throws IOException;
  }

  private static final Comparator<Place> BY_DATE =
      Comparator.comparingLong(Place::key).reversed().thenComparing(Place::id);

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
    var days = new DayCounts();
    var counts = new Totals();
    detect(
        page.order() != Order.OLDEST,
        (place, day, detections) -> {
          for (Detection detection : detections) {
            counts.exact += detection.exact() ? 1 : 0;
            Found found = new Found(place, detection);
            if (lastFirst.size() - page.size() < page.offset()) {
              lastFirst.add(found);
            } else if (order.compare(found, lastFirst.element()) < 0) {
              lastFirst.remove();
              lastFirst.add(found);
            }
          }
          counts.stories++;
          days.add(day, detections.size());
        });
    List<Found> shown = lastFirst.stream().sorted(order).skip(page.offset()).toList();
    return new Mentions(
        query,
        days.total(),
        counts.exact,
        counts.stories,
        days.byDay(),
        page.offset(),
        mentions(shown));
  }

  /** Gives every mention, a story at a time, oldest first unless the newest are asked for. */
  void forEach(IOConsumer<Mention> consumer) throws IOException {
    List<Place> places = new ArrayList<>();
    detect(request.page().order() == Order.NEWEST, (place, day, detections) -> places.add(place));
    places.sort(BY_DATE);
    LatticeReader lattices = lookup.lattices();
    for (Place place : places) {
      MentionsInStory story = new MentionsInStory(place.document, lookup.corpus());
      for (Detection detection : detector.detect(lattices.read(place.document), threshold)) {
        consumer.accept(story.mention(detection));
      }
    }
  }

  /** Visits the stories that have mentions. */
  private void detect(boolean newestFirst, StoryVisitor visitor) throws IOException {
    LatticeReader lattices = lookup.lattices();
    IdOrder ids = new IdOrder(lookup.corpus());
    Moments.forEach(
        lookup.corpus(),
        candidates,
        (leaf, moments, own) -> {
          int document = leaf.base() + own;
          List<Detection> detections = detector.detect(lattices.read(document), threshold);
          if (!detections.isEmpty()) {
            BytesRef id = BytesRef.deepCopyOf(ids.keyOf(document));
            var place = new Place(document, moments.key(own, newestFirst), id);
            visitor.visit(place, moments.day(own), detections);
          }
        });
  }

  private List<Mention> mentions(List<Found> shown) throws IOException {
    Map<Integer, MentionsInStory> stories = new HashMap<>();
    List<Mention> mentions = new ArrayList<>();
    for (Found found : shown) {
      MentionsInStory story = stories.get(found.place.document);
      if (story == null) {
        story = new MentionsInStory(found.place.document, lookup.corpus());
        stories.put(found.place.document, story);
      }
      mentions.add(story.mention(found.detection));
    }
    return mentions;
  }

  private static Comparator<Found> order(Order order) {
    Comparator<Found> byPlace =
        Comparator.comparing(Found::place, BY_DATE)
            .thenComparingInt(found -> found.detection.firstNode());
    return order == Order.RELEVANCE
        ? Comparator.comparing((Found found) -> !found.detection.exact())
            .thenComparingDouble(found -> -found.detection.probability())
            .thenComparing(byPlace)
        : byPlace;
  }

  private static final class Totals {
    int exact;
    int stories;
  }
}
