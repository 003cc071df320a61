package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.RunLog;
import org.tingwen.searcher.browse.Broadcasts;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.http.WorkQueue;
import org.tingwen.web.intake.ArchiveWatch;
import org.tingwen.web.intake.UploadFolder;
import org.tingwen.web.operation.IndexFollower;

/** The routes that take recordings in, and tell how their indexing goes. */
public final class IntakeRoutes {
  private static final int LISTED_FAILURES = 100;

  /** The usual causes of a failure, by words of their messages. The page says these in Chinese. */
  private static final List<Map.Entry<String, String>> CODES =
      List.of(
          Map.entry("is empty", "empty-file"),
          Map.entry("no sound track", "no-sound"),
          Map.entry("longer than the limit", "recording-too-long"),
          Map.entry("permission denied", "unreadable"),
          Map.entry("leads nowhere", "unreadable"),
          Map.entry("not audio", "not-audio"),
          Map.entry("as audio", "not-audio"),
          Map.entry("cannot be decoded", "not-audio"));

  private final WorkQueue queue = new WorkQueue("uploads", 4, 4);
  private final Searcher searcher;
  private final IndexFollower follower;
  private final @Nullable ArchiveWatch watch;
  private final @Nullable UploadFolder uploads;

  public IntakeRoutes(
      Searcher searcher,
      IndexFollower follower,
      @Nullable ArchiveWatch watch,
      @Nullable UploadFolder uploads) {
    this.searcher = searcher;
    this.follower = follower;
    this.watch = watch;
    this.uploads = uploads;
  }

  public void indexing(Context context) throws IOException {
    // Read first, so that a pass which is said to be over has its stories and failures counted.
    ArchiveWatch.Progress progress = watch == null ? null : watch.progress();
    follower.awaitLatest();
    Broadcasts broadcasts = searcher.broadcasts();
    Optional<RunLog.Run> run = broadcasts.lastRun();
    Path archive = broadcasts.archive();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("stories", searcher.storyCount()).put("watching", watch != null);
    json.put("uploadLimit", uploads == null ? null : uploads.maxBytes());
    json.put("waiting", 0).putNull("share").putNull("secondsLeft").putNull("stoppedBy");
    ArrayNode underWay = json.putArray("underWay");
    if (progress != null) {
      json.put("working", progress.total() > 0)
          .put("waiting", progress.total() - progress.done())
          .put("share", progress.share());
      json.put("secondsLeft", progress.left() == null ? null : progress.left().toSeconds());
      json.put(
          "stoppedBy",
          progress.stoppedBy() == null ? null : withoutPaths(progress.stoppedBy(), archive));
      progress.underWay().forEach(underWay::add);
    } else {
      boolean working = run.isPresent() && !run.get().finished() && broadcasts.isBeingIndexed();
      json.put("working", working).put("waiting", working ? run.get().waiting() : 0);
    }
    List<RunLog.Failure> failures = run.map(RunLog.Run::failures).orElse(List.of());
    ArrayNode listed = json.put("failed", failures.size()).putArray("failures");
    for (RunLog.Failure failure : failures.subList(0, Math.min(failures.size(), LISTED_FAILURES))) {
      listed
          .addObject()
          .put("file", failure.source())
          .put("cause", withoutPaths(failure.cause(), archive))
          .put("code", codeOf(failure.cause()));
    }
    JsonResponse.send(context, json);
  }

  public void upload(Context context) throws IOException {
    UploadFolder folder = uploads;
    if (folder == null) {
      throw new Refusal(
          HttpStatus.FORBIDDEN, "uploads-off", "the server was started without --allow-uploads");
    }
    if (context.isMultipart()) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "send the recording as the body itself, not in a form");
    }
    String name = new Parameters(context).required("name");
    String saved =
        queue.withPlace(
            () ->
                folder.save(
                    name, context.req().getInputStream(), context.req().getContentLengthLong()));
    JsonResponse.send(
        context.status(HttpStatus.CREATED),
        JsonNodeFactory.instance.objectNode().put("name", saved));
  }

  private static @Nullable String codeOf(String cause) {
    return CODES.stream()
        .filter(code -> cause.contains(code.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  /** Clients are not told where the server keeps its files. */
  private static String withoutPaths(String message, Path archive) {
    return message
        .replace(archive + File.separator, "")
        .replace(archive.toString(), "the archive")
        .replaceAll("(?<![^\\s'])(/|[A-Z]:\\\\)\\S*[/\\\\]", "");
  }
}
