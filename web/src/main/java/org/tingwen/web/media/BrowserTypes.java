package org.tingwen.web.media;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.audio.Playback;

/** Describes a video in the terms in which a browser says whether it can play it. */
public final class BrowserTypes {
  /** The usual profile of each codec. A browser that then fails on the file gets it converted. */
  private static final Map<String, String> CODECS =
      Map.of(
          "h264",
          "avc1.640028",
          "hevc",
          "hvc1.1.6.L120.90",
          "vp8",
          "vp8",
          "vp9",
          "vp09.00.10.08",
          "av1",
          "av01.0.05M.08",
          "aac",
          "mp4a.40.2",
          "mp3",
          "mp3",
          "opus",
          "opus",
          "vorbis",
          "vorbis",
          "flac",
          "flac");

  /** Browsers differ on where a file begins whose timestamps start later than this. */
  private static final double LATEST_ORIGIN_SECONDS = 0.1;

  private static final Pattern VIDEO_NAME =
      Pattern.compile(
          "(?is).*\\.(3g[2p]p?|asf|avi|dat|divx|dv|dvr-ms|f4v|flv|m2p|m2ts?|m4v|mkv|mov|mp4|mpe|mpe?g|mts|mxf|og[mv]|qt|rm|rmvb|tod|tr?p|ts|vob|vro|webm|wmv|wtv)");

  private BrowserTypes() {}

  /** Whether a file's name is of a kind that holds video, which is known without opening it. */
  public static boolean mayHaveVideo(Path file) {
    return VIDEO_NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /**
   * The type for {@code canPlayType}; null if no browser would play the sound that was indexed, at
   * its seconds.
   */
  public static @Nullable String of(RecordingVersion recording, MediaInfo info) {
    MediaInfo.Picture picture = info.picture();
    String video = picture == null ? null : CODECS.get(picture.codec());
    String sound = CODECS.get(info.sound().codec());
    String container =
        switch (info.format()) {
          case "mov" -> "video/mp4";
          case "matroska" -> Recordings.typeOf(recording.file());
          default -> null;
        };
    boolean plain =
        info.sound().alone()
            && recording.playback().track().channel() == 0
            && recording.playback().timing() != Playback.Timing.PIECED
            && Math.abs(info.origin()) <= LATEST_ORIGIN_SECONDS;
    return plain && video != null && sound != null && container != null
        ? container + "; codecs=\"" + video + ", " + sound + "\""
        : null;
  }
}
