package org.tingwen.web.routes;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.Downloads;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.http.WorkQueue;

/** The routes that list where a name was said. */
public final class MentionRoutes {
  private static final int WAITING = 64;

  private final int turns = Runtime.getRuntime().availableProcessors();
  private final WorkQueue queue = new WorkQueue("requests for mentions", turns + WAITING, turns);
  private final Searcher searcher;

  public MentionRoutes(Searcher searcher) {
    this.searcher = searcher;
  }

  public void page(Context context) throws IOException {
    SearchRequest request = request(context);
    double threshold = threshold(context);
    JsonResponse.send(context, inTurn(() -> searcher.mentions(request, threshold).toJson()));
  }

  public void spreadsheet(Context context) throws IOException {
    SearchRequest request = request(context);
    double threshold = threshold(context);
    String page = URI.create(context.url()).resolve("..").toString();
    StringWriter csv = new StringWriter();
    inTurn(
        () -> {
          MentionSheet.write(searcher, request, threshold, page, csv);
          return csv;
        });
    Downloads.send(context, "mentions.csv", "text/csv", csv.toString());
  }

  private static SearchRequest request(Context context) {
    return new SearchParameters(context)
        .applyTo(SearchParameters.typed(new Parameters(context).required("q")));
  }

  private static double threshold(Context context) {
    return new Parameters(context).probability("threshold", Mention.THRESHOLD);
  }

  private <T> T inTurn(WorkQueue.Work<T> work) throws IOException {
    return queue.withPlace(
        () ->
            queue.withTurn(
                () -> {
                  searcher.refresh();
                  try {
                    return work.run();
                  } catch (IllegalArgumentException e) {
                    throw Refusal.badRequest(String.valueOf(e.getMessage()));
                  }
                }));
  }
}
