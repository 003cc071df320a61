package org.tingwen.web.server;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;

/** The routes under {@code /api}. */
final class Api {
  private final Searcher searcher;
  private final SpokenQueries spokenQueries;

  Api(Searcher searcher, SpokenQueries spokenQueries) {
    this.searcher = searcher;
    this.spokenQueries = spokenQueries;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/api/search", this::typedSearch);
    routes.post("/api/search", this::spokenSearch);
    routes.get("/api/story", this::story);
    routes.get("/api/audio", this::audio);
    routes.head("/api/audio", this::audio);
    routes.get("/api/health", this::health);
  }

  private void typedSearch(Context context) throws IOException {
    SearchRequest request = SearchRequest.typed(required(context, "q"));
    search(context, SearchParameters.of(context).applyTo(request));
  }

  private void spokenSearch(Context context) throws IOException {
    SearchParameters parameters = SearchParameters.of(context);
    search(context, parameters.applyTo(spokenQueries.hear(context)));
  }

  private void search(Context context, SearchRequest request) throws IOException {
    JsonResponse.send(context, latest().search(request).toJson());
  }

  private void story(Context context) throws IOException {
    JsonResponse.send(context, StoryResponse.of(requestedStory(context)));
  }

  private void audio(Context context) throws IOException {
    Story story = requestedStory(context);
    Clip clip = story.clip();
    if (clip == null) {
      throw new Refusal(HttpStatus.NOT_FOUND, "story " + story.id() + " has no recording");
    }
    if (!Files.isRegularFile(clip.recording())) {
      throw new Refusal(
          HttpStatus.NOT_FOUND,
          "the recording of story " + story.id() + " is no longer in the archive");
    }
    Recordings.send(clip.recording(), context);
  }

  private void health(Context context) throws IOException {
    int stories = latest().storyCount();
    JsonResponse.send(
        context, JsonNodeFactory.instance.objectNode().put("status", "ok").put("stories", stories));
  }

  private Story requestedStory(Context context) throws IOException {
    String id = required(context, "id");
    return latest()
        .story(id)
        .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "there is no story " + id));
  }

  private Searcher latest() throws IOException {
    searcher.refresh();
    return searcher;
  }

  private static String required(Context context, String name) {
    String value = context.queryParam(name);
    if (value == null) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "the parameter " + name + " is missing or badly encoded");
    }
    return value;
  }
}
