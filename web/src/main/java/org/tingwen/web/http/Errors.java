package org.tingwen.web.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.tingwen.recognizer.audio.AudioException;

/**
 * Gives every failure its status and the form {@code {"error": "..."}}, with a {@code code} where
 * it has one.
 */
public final class Errors {
  private static final Logger LOG = LoggerFactory.getLogger(Errors.class);
  private static final String RETRY_SECONDS = "2";

  private Errors() {}

  public static void addTo(JavalinConfig config) {
    config.routes.exception(HttpResponseException.class, Errors::refused);
    config.routes.exception(
        AudioException.class,
        (e, context) ->
            answer(
                context,
                e.isTooLong() ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST,
                e.isTooLong() ? "audio-too-long" : "not-audio",
                e.getMessage()));
    config.routes.exception(Exception.class, Errors::failed);
    config.jetty.modifyServer(server -> server.setErrorHandler(Errors::unreadable));
  }

  private static void refused(HttpResponseException refusal, Context context) {
    HttpStatus status = HttpStatus.forStatus(refusal.getStatus());
    if (status == HttpStatus.SERVICE_UNAVAILABLE) {
      context.header(Header.RETRY_AFTER, RETRY_SECONDS);
    }
    answer(context, status, refusal instanceof Refusal own ? own.code() : "", refusal.getMessage());
  }

  /** The cause may name the server's files, so it goes to the log and not to the client. */
  private static void failed(Exception failure, Context context) {
    // Players drop connections whenever they seek or have buffered enough.
    boolean clientLeft =
        failure instanceof EofException
            || (failure instanceof IOException && context.res().isCommitted());
    if (!clientLeft) {
      LOG.error("{} {} failed: {}", context.method(), context.path(), failure.toString());
      // Whoever reports a bug needs its trace.
      boolean bug =
          failure instanceof RuntimeException && !(failure instanceof UncheckedIOException);
      LOG.atLevel(bug ? Level.ERROR : Level.DEBUG).log("where it failed", failure);
    }
    if (!context.res().isCommitted()) {
      context.res().setContentLengthLong(-1);
      answer(context, HttpStatus.INTERNAL_SERVER_ERROR, "", "the server failed; its log says why");
    }
  }

  /** Answers a request that Jetty turned away before it reached a route. */
  private static boolean unreadable(Request request, Response response, Callback done) {
    HttpStatus status = HttpStatus.forStatus(response.getStatus());
    String message =
        status == HttpStatus.URI_TOO_LONG
            ? "the address is too long; a query is limited to 10,000 characters"
            : Objects.toString(
                request.getAttribute(ErrorHandler.ERROR_MESSAGE), status.getMessage());
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, ContentType.JSON);
    // Jetty drops the connection after this, but does not always say so.
    response.getHeaders().put(HttpHeader.CONNECTION, "close");
    Content.Sink.write(response, true, json(message).toString(), done);
    return true;
  }

  private static void answer(
      Context context, HttpStatus status, String code, @Nullable String message) {
    if (context.method().equals(HandlerType.POST)) {
      // Jetty drops a connection whose body is unread. Untold, a client sends its next request
      // there.
      context.header(Header.CONNECTION, "close");
    }
    ObjectNode json = json(Objects.toString(message, status.getMessage()));
    JsonResponse.send(context.status(status), code.isEmpty() ? json : json.put("code", code));
  }

  private static ObjectNode json(String message) {
    return JsonNodeFactory.instance.objectNode().put("error", message);
  }
}
