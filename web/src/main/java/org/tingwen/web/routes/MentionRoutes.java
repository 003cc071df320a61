package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.IOConsumer;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.mention.Mentions;
import org.tingwen.searcher.search.Headline;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.Downloads;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Queues;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.http.WorkQueue;

/** The routes that list where a name was said. */
public final class MentionRoutes {
  private final Searcher searcher;
  private final Queues queues;

  public MentionRoutes(Searcher searcher, Queues queues) {
    this.searcher = searcher;
    this.queues = queues;
  }

  public void page(Context context) throws IOException {
    SearchRequest request = request(context);
    double threshold = threshold(context);
    SearchParameters parameters = new SearchParameters(context);
    JsonResponse.send(
        context,
        queues
            .searches()
            .run(() -> describe(ask(() -> searcher.mentions(request, threshold)), parameters)));
  }

  public void spreadsheet(Context context) throws IOException {
    SearchRequest request = request(context);
    double threshold = threshold(context);
    String page = URI.create(context.url()).resolve("..").toString();
    IOConsumer<Writer> rows =
        out ->
            ask(
                () -> {
                  MentionSheet.write(searcher, request, threshold, page, out);
                  return out;
                });
    // A slow receiver holds a place, but no turn.
    queues
        .exports()
        .withPlace(
            () -> {
              Downloads.stream(context, "mentions.csv", "text/csv", rows);
              return request;
            });
  }

  private static SearchRequest request(Context context) {
    return new SearchParameters(context)
        .applyTo(SearchParameters.typed(new Parameters(context).required("q")));
  }

  private static double threshold(Context context) {
    return new Parameters(context).probability("threshold", Mention.THRESHOLD);
  }

  private ObjectNode describe(Mentions found, SearchParameters parameters) throws IOException {
    ObjectNode json = found.toJson();
    Map<String, Headline> headlines = new HashMap<>();
    for (int i = 0; i < found.mentions().size(); i++) {
      ObjectNode mention = (ObjectNode) json.path("mentions").get(i);
      Story story = found.mentions().get(i).story();
      if (parameters.wantsSources()) {
        Headline headline = headlines.get(story.id());
        if (headline == null) {
          headline = searcher.headline(story);
          headlines.put(story.id(), headline);
        }
        StoryResponse.addRecording(headline.addTo(mention), story, searcher);
      }
      parameters.script().applyToHeading(mention);
    }
    return json;
  }

  /** The limits on names are checked only once the search has begun. */
  private <T> T ask(WorkQueue.Work<T> search) throws IOException {
    try {
      return search.run();
    } catch (IllegalArgumentException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "bad-name-query", String.valueOf(e.getMessage()));
    }
  }
}
