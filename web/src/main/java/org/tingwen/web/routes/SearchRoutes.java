package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.http.Context;
import java.io.IOException;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.searcher.corpus.DayCounts;
import org.tingwen.searcher.search.Results;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.Tallied;
import org.tingwen.web.http.Downloads;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Queues;

/** The routes that rank stories. */
public final class SearchRoutes {
  /** So many hits of an export are made in one turn, after which others have theirs. */
  private static final int EXPORTED_AT_ONCE = 500;

  private final Searcher searcher;
  private final SpokenQueries spokenQueries;
  private final Queues queues;

  public SearchRoutes(Searcher searcher, SpokenQueries spokenQueries, Queues queues) {
    this.searcher = searcher;
    this.spokenQueries = spokenQueries;
    this.queues = queues;
  }

  public void typed(Context context) throws IOException {
    JsonResponse.send(context, answer(typedQuery(context), new SearchParameters(context)));
  }

  public void spoken(Context context) throws IOException {
    SearchParameters parameters = new SearchParameters(context);
    Transcript heard = spokenQueries.recognize(context);
    ObjectNode json = answer(SearchRequest.spoken(heard), parameters);
    ArrayNode hearings = json.putArray("hearings");
    QueryAlternatives.otherThan(heard).forEach(hearings::add);
    JsonResponse.send(context, json);
  }

  public void related(Context context) throws IOException {
    SearchRequest like = SearchRequest.like(Lookups.story(searcher, context).id());
    JsonResponse.send(context, answer(like, new SearchParameters(context)));
  }

  public void spreadsheet(Context context) throws IOException {
    SearchRequest request = new SearchParameters(context).applyTo(typedQuery(context));
    boolean all = new Parameters(context).flag("all");
    queues
        .exports()
        .withPlace(
            () -> {
              Downloads.stream(
                  context,
                  "results.csv",
                  "text/csv",
                  out -> export(request, all, new Spreadsheet(out)));
              return request;
            });
  }

  private void export(SearchRequest request, boolean all, Spreadsheet sheet) throws IOException {
    Results results;
    int offset = 0;
    do {
      SearchRequest page = all ? request.withPage(offset, EXPORTED_AT_ONCE) : request;
      results = queues.exports().withTurn(() -> searcher.search(page));
      sheet.add(results);
      offset += EXPORTED_AT_ONCE;
    } while (all && results.more());
  }

  private static SearchRequest typedQuery(Context context) {
    return SearchParameters.typed(new Parameters(context).required("q"));
  }

  private ObjectNode answer(SearchRequest query, SearchParameters parameters) throws IOException {
    SearchRequest request = parameters.applyTo(query);
    return queues
        .searches()
        .withTurn(
            () -> {
              Tallied both = parameters.wantsTally() ? searcher.searchAndTally(request) : null;
              Results results = both == null ? searcher.search(request) : both.results();
              ObjectNode json = results.toJson();
              for (int i = 0; i < results.hits().size(); i++) {
                ObjectNode hit =
                    parameters.script().applyToHeading((ObjectNode) json.path("hits").get(i));
                if (parameters.wantsSources()) {
                  StoryResponse.addSource(hit, results.hits().get(i).story(), searcher);
                }
              }
              if (both != null) {
                json.put("total", both.days().total()).putRawValue("days", toJson(both.days()));
              }
              return json;
            });
  }

  /** A common word is said on thousands of days, which are too many for a tree of nodes. */
  private static RawValue toJson(DayCounts days) {
    StringBuilder json = new StringBuilder("{");
    days.forEach(
        (day, count) ->
            json.append(json.length() > 1 ? ",\"" : "\"").append(day).append("\":").append(count));
    return new RawValue(json.append('}').toString());
  }
}
