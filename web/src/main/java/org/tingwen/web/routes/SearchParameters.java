package org.tingwen.web.routes;

import io.javalin.http.Context;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tingwen.searcher.search.Order;
import org.tingwen.searcher.search.Ranker;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Weights;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Refusal;

/** The options that all searches share, read before any costly work is done. */
final class SearchParameters {
  private static final int DEFAULT_TOP = 10;

  private final int offset;
  private final int top;
  private final Order order;
  private final @Nullable Ranker ranker;
  private final @Nullable Weights weights;
  private final boolean exact;
  private final boolean close;
  private final boolean tally;
  private final boolean sources;
  private final @Nullable LocalDate from;
  private final @Nullable LocalDate to;
  private final @Nullable String station;
  private final ScriptChoice script;

  SearchParameters(Context context) {
    Parameters given = new Parameters(context);
    offset = given.count("offset", 0);
    top = given.count("top", DEFAULT_TOP);
    if (top < 1 || top > SearchRequest.MAX_HITS) {
      throw Refusal.badRequest("top must be from 1 to the limit of 1,000 hits a page, not " + top);
    }
    String sort = context.queryParam("sort");
    order = sort == null ? Order.RELEVANCE : Refusal.unlessValid(() -> Order.named(sort));
    String rankerName = context.queryParam("ranker");
    ranker = rankerName == null ? null : Refusal.unlessValid(() -> Ranker.named(rankerName));
    String weightList = context.queryParam("weights");
    weights = weightList == null ? null : Refusal.unlessValid(() -> Weights.parse(weightList));
    exact = given.flag("exact");
    close = given.flag("close");
    tally = given.flag("tally");
    sources = given.flag("sources");
    from = given.date("from");
    to = given.date("to");
    station = context.queryParam("station");
    script = ScriptChoice.of(context);
  }

  ScriptChoice script() {
    return script;
  }

  boolean wantsTally() {
    return tally;
  }

  boolean wantsSources() {
    return sources;
  }

  static SearchRequest typed(String query) {
    return Refusal.unlessValid("bad-query", () -> SearchRequest.typed(query));
  }

  SearchRequest applyTo(SearchRequest request) {
    return Refusal.unlessValid("bad-dates", () -> withOptions(request));
  }

  private SearchRequest withOptions(SearchRequest request) {
    SearchRequest changed =
        request
            .withPage(offset, top)
            .withOrder(order)
            .withExact(exact)
            .withCloseMatchesOnly(close)
            .withDates(from, to)
            .withStation(station);
    if (ranker != null) {
      changed = changed.withRanker(ranker);
    }
    return weights == null ? changed : changed.withWeights(weights);
  }
}
