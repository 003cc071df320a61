package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.web.http.Downloads;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.media.ByteRange;
import org.tingwen.web.media.Excerpt;
import org.tingwen.web.media.Recordings;
import org.tingwen.web.media.Studio;
import org.tingwen.web.media.Transcoder;

/** The routes that give sound and pictures, of a story or of a whole recording. */
public final class MediaRoutes {
  private static final int PEAKS = 600;

  /** Stories are shorter than this, except one made of a long recording without speech. */
  private static final double LONGEST_WAVEFORM_SECONDS = 600;

  private static final int LONGEST_VIDEO_SECONDS = 60;
  private static final int LONGEST_CLIP_SECONDS = 3600;

  private final Lookups lookups;
  private final Studio studio;
  private final Transcoder transcoder = new Transcoder();

  public MediaRoutes(Lookups lookups, Studio studio) {
    this.lookups = lookups;
    this.studio = studio;
  }

  public void original(Context context) throws IOException {
    Recordings.send(lookups.reel(context).recording().file(), context);
  }

  public void transcoded(Context context) throws IOException {
    Lookups.Reel reel = lookups.reel(context);
    Interval span = spanOf(context, 0, reel);
    Excerpt excerpt = new Excerpt(transcoder, reel.recording(), span.start(), span.end());
    ByteRange range = Recordings.chooseRange(context, excerpt.size(), excerpt.tag());
    excerpt.prepare(range); // while a failure can still be the answer
    if (Recordings.startBody(context, "audio/wav", range)) {
      excerpt.write(range, context.res().getOutputStream());
    }
  }

  public void waveform(Context context) throws IOException {
    Lookups.Reel reel = lookups.reel(context);
    Interval span = reel.span();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode peaks = json.put("start", span.start()).put("end", span.end()).putArray("peaks");
    if (span.end() - span.start() <= LONGEST_WAVEFORM_SECONDS) {
      for (double peak :
          new Excerpt(transcoder, reel.recording(), span.start(), span.end()).peaks(PEAKS)) {
        peaks.add(Math.round(1000 * peak) / 1000.0);
      }
    }
    JsonResponse.send(context, json);
  }

  public void still(Context context) throws IOException {
    Lookups.Reel reel = lookups.reel(context);
    double second = new Parameters(context).seconds("t", reel.span().start());
    if (second > reel.span().end()) {
      throw Refusal.badRequest(
          "t must not come after the end, at " + reel.span().end() + " seconds");
    }
    sendPicture(context, "image/jpeg", studio.still(reel.recording(), second));
  }

  public void video(Context context) throws IOException {
    Lookups.Reel reel = lookups.reel(context);
    Interval span = spanOf(context, reel.span().start(), reel);
    requireAtMost(span, LONGEST_VIDEO_SECONDS, "converted video");
    sendPicture(context, "video/webm", studio.silentVideo(reel.recording(), span));
  }

  public void clip(Context context) throws IOException {
    Lookups.Reel reel = lookups.reel(context);
    Interval span = spanOf(context, reel.span().start(), reel);
    requireAtMost(span, LONGEST_CLIP_SECONDS, "a clip");
    String stem =
        String.format(
            Locale.ROOT,
            "%s %.1f-%.1f",
            reel.name().substring(reel.name().lastIndexOf('/') + 1),
            span.start(),
            span.end());
    studio.clip(
        reel.recording(),
        span,
        new Parameters(context).flag("video"),
        file -> {
          Downloads.name(
              context, stem + String.valueOf(file.getFileName()).replaceFirst("^[^.]*", ""));
          Recordings.send(file, context);
        });
  }

  private static Interval spanOf(Context context, double usualStart, Lookups.Reel reel) {
    Parameters given = new Parameters(context);
    double start = given.seconds("start", usualStart);
    double end = Math.min(given.seconds("end", reel.span().end()), reel.span().end());
    if (start >= end) {
      throw Refusal.badRequest("start must come before the end, at " + end + " seconds");
    }
    return new Interval(start, end);
  }

  private static void requireAtMost(Interval span, int seconds, String what) {
    if (span.end() - span.start() > seconds) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          "clip-too-long",
          what + " is limited to " + seconds + " seconds; give start and end");
    }
  }

  private static void sendPicture(Context context, String mediaType, byte[] bytes)
      throws IOException {
    if (bytes.length == 0) {
      context.status(HttpStatus.NO_CONTENT);
      return;
    }
    ByteRange range =
        Recordings.chooseRange(context, bytes.length, Integer.toHexString(Arrays.hashCode(bytes)));
    if (Recordings.startBody(context, mediaType, range)) {
      context
          .res()
          .getOutputStream()
          .write(bytes, (int) range.start(), (int) (range.end() - range.start()));
    }
  }
}
