package org.tingwen.web.server;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.HEAD;
import static io.javalin.http.HandlerType.POST;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.List;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.access.AccessToken;
import org.tingwen.web.http.Queues;
import org.tingwen.web.media.Studio;
import org.tingwen.web.operation.IndexFollower;
import org.tingwen.web.operation.Metrics;
import org.tingwen.web.routes.BrowseRoutes;
import org.tingwen.web.routes.EditRoutes;
import org.tingwen.web.routes.IntakeRoutes;
import org.tingwen.web.routes.Lookups;
import org.tingwen.web.routes.MediaRoutes;
import org.tingwen.web.routes.MentionRoutes;
import org.tingwen.web.routes.SearchRoutes;
import org.tingwen.web.routes.SpokenQueries;
import org.tingwen.web.routes.StoryRoutes;

/** The routes that {@code openapi.json} describes. All need the token. */
final class Api {
  record Route(HandlerType method, String path, Handler handler) {}

  private final AccessToken token;
  private final IndexFollower follower;
  private final Metrics metrics;
  private final List<Route> routes;

  Api(
      Searcher searcher,
      IOSupplier<Recognizer> recognizer,
      ServerOptions options,
      Queues queues,
      IndexFollower follower) {
    this.follower = follower;
    metrics = new Metrics(searcher, queues);
    token = new AccessToken(options.token());
    boolean editable = options.corrections() != null;
    var studio = new Studio();
    var lookups = new Lookups(searcher, studio);
    var searches = new SearchRoutes(searcher, new SpokenQueries(recognizer), queues);
    var stories = new StoryRoutes(searcher, lookups, studio, queues.searches(), editable);
    var browsing = new BrowseRoutes(searcher, queues.searches(), editable);
    var edits = new EditRoutes(searcher, follower, lookups, stories, options.corrections());
    var media = new MediaRoutes(lookups, studio);
    var intake = new IntakeRoutes(searcher, follower, options.watch(), options.uploads());
    var mentions = new MentionRoutes(searcher, queues);
    routes =
        List.of(
            new Route(GET, "/api/search", searches::typed),
            new Route(POST, "/api/search", searches::spoken),
            new Route(GET, "/api/search.csv", searches::spreadsheet),
            new Route(GET, "/api/mentions", mentions::page),
            new Route(GET, "/api/mentions.csv", mentions::spreadsheet),
            new Route(GET, "/api/related", searches::related),
            new Route(GET, "/api/story", stories::story),
            new Route(GET, "/api/transcript", stories::transcript),
            new Route(GET, "/api/programme", stories::programme),
            new Route(GET, "/api/stories", browsing::stories),
            new Route(GET, "/api/calendar", browsing::calendar),
            new Route(GET, "/api/archive", browsing::archive),
            new Route(GET, "/api/health", browsing::health),
            new Route(POST, "/api/corrections", edits::correct),
            new Route(POST, "/api/mend", edits::mend),
            new Route(POST, "/api/undo", edits::undo),
            new Route(POST, "/api/title", edits::renameStory),
            new Route(POST, "/api/speaker", edits::renameSpeaker),
            new Route(GET, "/api/audio", media::original),
            new Route(HEAD, "/api/audio", media::original),
            new Route(GET, "/api/audio.wav", media::transcoded),
            new Route(HEAD, "/api/audio.wav", media::transcoded),
            new Route(GET, "/api/waveform", media::waveform),
            new Route(GET, "/api/still.jpg", media::still),
            new Route(GET, "/api/video.webm", media::video),
            new Route(GET, "/api/clip", media::clip),
            new Route(GET, "/api/indexing", intake::indexing),
            new Route(POST, "/api/uploads", intake::upload),
            new Route(POST, "/api/session", token::setCookie),
            new Route(GET, "/metrics", metrics::scrape));
  }

  List<Route> routes() {
    return routes;
  }

  void addTo(JavalinConfig config) {
    config.requestLogger.http(metrics::count);
    for (Route route : routes) {
      config.routes.addHttpHandler(
          route.method(),
          route.path(),
          context -> {
            Metrics.label(context, route.path());
            token.require(context);
            follower.catchUp();
            route.handler().handle(context);
          });
    }
  }
}
