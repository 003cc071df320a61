package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import org.apache.lucene.util.IOConsumer;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.browse.Broadcasts;
import org.tingwen.searcher.browse.Overview;
import org.tingwen.searcher.browse.Selection;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.http.WorkQueue;

/** The routes that show what the archive holds, with no query. */
public final class BrowseRoutes {
  private static final int NEWEST_STORIES = 8;
  private static final int DEFAULT_TOP = 10;

  private final Searcher searcher;
  private final WorkQueue queue;
  private final boolean editable;

  public BrowseRoutes(Searcher searcher, WorkQueue queue, boolean editable) {
    this.editable = editable;
    this.searcher = searcher;
    this.queue = queue;
  }

  static Selection selectionOf(Context context) {
    Parameters given = new Parameters(context);
    LocalDate from = given.date("from");
    LocalDate to = given.date("to");
    boolean undated = given.flag("undated");
    return Refusal.unlessValid(
        "bad-dates",
        () ->
            new Selection(
                from, to, undated, context.queryParam("station"), context.queryParam("programme")));
  }

  public void stories(Context context) throws IOException {
    Parameters given = new Parameters(context);
    Selection selection = selectionOf(context);
    ScriptChoice script = ScriptChoice.of(context);
    boolean grouped = given.flag("grouped");
    int offset = given.count("offset", 0);
    int top = given.count("top", DEFAULT_TOP);
    if (top < 1 || top > SearchRequest.MAX_HITS) {
      throw Refusal.badRequest(
          "top must be from 1 to the limit of 1,000 stories a page, not " + top);
    }
    answer(
        context,
        json -> {
          Broadcasts.Page page = searcher.broadcasts().stories(selection, grouped, offset, top);
          ArrayNode stories = json.put("total", page.total()).putArray("stories");
          for (Broadcasts.Listed listed : page.stories()) {
            stories.add(
                script
                    .applyToHeading(StoryResponse.brief(listed.story(), searcher))
                    .put("programme", listed.programme()));
          }
        });
  }

  public void calendar(Context context) throws IOException {
    Selection selection = selectionOf(context);
    answer(
        context,
        json -> {
          Overview overview = searcher.broadcasts().overview(selection);
          ObjectNode days = json.put("undated", overview.undated()).putObject("days");
          overview.days().forEach((day, count) -> days.put(day.toString(), count));
          ObjectNode airtime = json.putObject("airtime");
          searcher
              .broadcasts()
              .airtime(selection)
              .forEach((day, seconds) -> airtime.put(day.toString(), seconds));
          addCounts(json.putArray("stations"), overview.stations());
          addCounts(json.putArray("programmes"), overview.programmes());
        });
  }

  public void archive(Context context) throws IOException {
    ScriptChoice script = ScriptChoice.of(context);
    answer(
        context,
        json -> {
          ArrayNode stations =
              json.put("stories", searcher.storyCount())
                  .put("editable", editable)
                  .putArray("stations");
          searcher.stations().forEach(stations::add);
          ArrayNode newest = json.putArray("newest");
          for (Story story : searcher.newest(NEWEST_STORIES)) {
            newest.add(script.applyToHeading(StoryResponse.brief(story, searcher)));
          }
        });
  }

  public void health(Context context) throws IOException {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("status", "ok");
    JsonResponse.send(context, json.put("stories", searcher.storyCount()));
  }

  private void answer(Context context, IOConsumer<ObjectNode> filling) throws IOException {
    JsonResponse.send(
        context,
        queue.run(
            () -> {
              ObjectNode json = JsonNodeFactory.instance.objectNode();
              filling.accept(json);
              return json;
            }));
  }

  private static void addCounts(ArrayNode array, Map<String, Integer> counts) {
    counts.forEach((name, count) -> array.addObject().put("name", name).put("stories", count));
  }
}
