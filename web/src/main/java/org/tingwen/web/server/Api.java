package org.tingwen.web.server;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.HEAD;
import static io.javalin.http.HandlerType.POST;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.List;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.access.AccessToken;
import org.tingwen.web.routes.AudioRoutes;
import org.tingwen.web.routes.MentionRoutes;
import org.tingwen.web.routes.SearchRoutes;
import org.tingwen.web.routes.SpokenQueries;
import org.tingwen.web.routes.StoryRoutes;

/** The routes under {@code /api}, which {@code openapi.json} describes. All need the token. */
final class Api {
  record Route(HandlerType method, String path, Handler handler) {}

  private final AccessToken token;
  private final List<Route> routes;

  Api(Searcher searcher, IOSupplier<Recognizer> recognizer, ServerOptions options) {
    token = new AccessToken(options.token());
    var searches = new SearchRoutes(searcher, new SpokenQueries(recognizer));
    var stories = new StoryRoutes(searcher, options.corrections());
    var mentions = new MentionRoutes(searcher);
    var audio = new AudioRoutes(searcher);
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
            new Route(POST, "/api/corrections", stories::correct),
            new Route(GET, "/api/archive", stories::archive),
            new Route(GET, "/api/health", stories::health),
            new Route(GET, "/api/audio", audio::original),
            new Route(HEAD, "/api/audio", audio::original),
            new Route(GET, "/api/audio.wav", audio::transcoded),
            new Route(HEAD, "/api/audio.wav", audio::transcoded),
            new Route(GET, "/api/waveform", audio::waveform),
            new Route(POST, "/api/session", token::setCookie));
  }

  List<Route> routes() {
    return routes;
  }

  void addTo(RoutesConfig config) {
    for (Route route : routes) {
      config.addHttpHandler(
          route.method(),
          route.path(),
          context -> {
            token.require(context);
            route.handler().handle(context);
          });
    }
  }
}
