package org.tingwen.web.media;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.tingwen.mandarin.encoding.FileNames;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.transcript.Interval;

/**
 * The picture of a recording, as FFmpeg is told to find it by the recording's seconds. Each method
 * gives a file in the scratch folder.
 */
final class Footage {
  /**
   * A broadcast is entered between key frames, so reading starts this long before the picture is
   * wanted.
   */
  private static final double RUN_UP_SECONDS = 6;

  /** As for the sound, only a longer leap in the timestamps is a join. */
  private static final String LONGEST_DROPOUT_SECONDS = "600";

  private static final int STILL_HEIGHT = 216;
  private static final int VIDEO_HEIGHT = 480;

  private final FfmpegProgram ffmpeg;
  private final RecordingVersion recording;
  private final MediaInfo info;
  private final int stream;
  private final Scratch scratch;

  Footage(FfmpegProgram ffmpeg, RecordingVersion recording, MediaInfo info, Scratch scratch) {
    this.ffmpeg = ffmpeg;
    this.recording = recording;
    this.info = info;
    this.stream = Objects.requireNonNull(info.picture()).stream();
    this.scratch = scratch;
  }

  /** A JPEG; there is no file if the picture has ended by then. */
  Path still(double second) throws IOException {
    return convert(
        new Interval(second, second + 1),
        STILL_HEIGHT,
        "-frames:v 1 -pix_fmt yuvj420p -q:v 4 -update 1",
        "still.jpg");
  }

  /** WebM without sound, with a key frame each second. Every build of FFmpeg can write VP8. */
  Path silentVideo(Interval span) throws IOException {
    return convert(
        span,
        VIDEO_HEIGHT,
        "-c:v libvpx -deadline realtime -cpu-used 12 -b:v 1500k -g 25 -pix_fmt yuv420p",
        "piece.webm");
  }

  /** The picture and the sound as they are coded in the recording, from a key frame on. */
  Path copy(Interval span) throws IOException {
    String name = String.valueOf(recording.file().getFileName()).toLowerCase(Locale.ROOT);
    String extension =
        switch (info.format()) {
          case "mov" -> name.endsWith(".mov") ? "mov" : "mp4";
          case "mpegts" -> "ts";
          case "asf" -> "wmv";
          default -> name.endsWith(".webm") ? "webm" : "mkv";
        };
    return copy(runUpTo(span.start()), span.end(), "clip." + extension);
  }

  private Path copy(double start, double end, String name) throws IOException {
    List<String> arguments =
        words("-fflags +genpts -dts_delta_threshold " + LONGEST_DROPOUT_SECONDS);
    // A joined file's timestamps are mended only by reading it from its start.
    arguments.addAll(isJoined() ? input() : List.of());
    arguments.addAll(List.of("-ss", decimal(start)));
    arguments.addAll(isJoined() ? List.of() : input());
    arguments.addAll(words("-t " + decimal(end - start) + " -c copy -map 0:" + stream));
    info.sound().streams().forEach(sound -> arguments.addAll(List.of("-map", "0:" + sound)));
    arguments.add(name);
    ffmpeg.run(arguments, scratch);
    return scratch.file(name);
  }

  private Path convert(Interval span, int height, String coding, String name) throws IOException {
    List<String> arguments = words("-copyts -noaccurate_seek");
    double entry = runUpTo(span.start());
    double firstStamp;
    if (isJoined()) {
      Path part = copy(entry, span.end() + 1, "part.mkv");
      firstStamp = span.start() - entry;
      arguments.addAll(List.of("-i", part.toString(), "-map", "0:v"));
    } else {
      firstStamp = info.origin() + span.start();
      if (entry > 0) {
        arguments.addAll(words("-seek_timestamp 1 -ss " + decimal(info.origin() + entry)));
      }
      arguments.addAll(input());
      arguments.addAll(List.of("-map", "0:" + stream));
    }
    String size =
        "scale=w='2*trunc(oh*dar/2)':h='2*trunc(min(ih,%d)/2)',setsar=1"
            .replace("%d", String.valueOf(height));
    arguments.addAll(
        List.of(
            "-vf",
            "setpts=PTS-("
                + decimal(firstStamp)
                + ")/TB,fps=25:start_time=0,yadif=deint=interlaced,"
                + size));
    arguments.addAll(words("-t " + decimal(span.end() - span.start()) + " " + coding + " " + name));
    ffmpeg.run(arguments, scratch);
    return scratch.file(name);
  }

  /** With the format that the file was found to have, so that it is never taken for a playlist. */
  private List<String> input() throws IOException {
    Path file = recording.file().toAbsolutePath();
    if (FileNames.isForeign(file)) {
      // Such a name would not survive as an argument.
      Files.deleteIfExists(scratch.file("recording"));
      file = Files.createSymbolicLink(scratch.file("recording"), file);
    }
    return List.of("-protocol_whitelist", "file", "-f", info.format(), "-i", "file:" + file);
  }

  private double runUpTo(double second) {
    return info.isBroadcast() || isJoined() ? Math.max(0, second - RUN_UP_SECONDS) : second;
  }

  private boolean isJoined() {
    return recording.playback().timing() == Playback.Timing.PIECED;
  }

  private static List<String> words(String options) {
    return new ArrayList<>(List.of(options.split(" ", -1)));
  }

  private static String decimal(double seconds) {
    return String.format(Locale.ROOT, "%.3f", seconds);
  }
}
