package org.tingwen.web.media;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOConsumer;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.http.WorkQueue;

/** Makes stills, video to watch and clips to keep, a few at a time, and remembers the pictures. */
public final class Studio {
  private static final int TURNS = Math.min(4, Runtime.getRuntime().availableProcessors());
  private static final long CACHED_BYTES = 64 << 20;
  private static final int CACHED_HEADERS = 1000;

  /** A still lasts no time. */
  private record Key(RecordingVersion recording, Interval span) {}

  private interface Shot {
    Path take(Footage footage) throws IOException;
  }

  private final FfmpegProgram ffmpeg = new FfmpegProgram();
  private final WorkQueue pictureQueue = new WorkQueue("pictures", TURNS + 32, TURNS);
  private final WorkQueue clipQueue = new WorkQueue("clips", 8, Math.max(1, TURNS / 2));
  private final Cache<RecordingVersion, MediaInfo> headers =
      Caffeine.newBuilder().maximumSize(CACHED_HEADERS).build();
  private final Cache<Key, byte[]> pictures =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .<Key, byte[]>weigher((key, bytes) -> 1024 + bytes.length)
          .build();

  public MediaInfo infoOf(RecordingVersion recording) throws IOException {
    MediaInfo info = headers.getIfPresent(recording);
    if (info == null) {
      info = MediaInfo.read(recording.file(), recording.playback());
      headers.put(recording, info);
    }
    return info;
  }

  /** A JPEG of a second; empty if the recording has no picture then. */
  public byte[] still(RecordingVersion recording, double second) throws IOException {
    return picture(
        new Key(recording, new Interval(second, second)), footage -> footage.still(second));
  }

  /** A stretch as WebM without sound; empty if the recording has no picture. */
  public byte[] silentVideo(RecordingVersion recording, Interval span) throws IOException {
    return picture(new Key(recording, span), footage -> footage.silentVideo(span));
  }

  /**
   * Cuts a clip, and lends its file to the receiver. A slow receiver holds a place, but no turn.
   */
  public void clip(
      RecordingVersion recording, Interval span, boolean withPicture, IOConsumer<Path> receiver)
      throws IOException {
    clipQueue.withPlace(
        () -> {
          try (Scratch scratch = Scratch.create()) {
            Path clip = clipQueue.withTurn(() -> cut(recording, span, withPicture, scratch));
            receiver.accept(clip);
            return clip;
          }
        });
  }

  private Path cut(RecordingVersion recording, Interval span, boolean withPicture, Scratch scratch)
      throws IOException {
    MediaInfo info = infoOf(recording);
    if (!withPicture) {
      SoundClip.write(recording, info.sound(), span, scratch.file("clip.wav"));
      return scratch.file("clip.wav");
    }
    if (info.picture() == null) {
      throw new Refusal(HttpStatus.NOT_FOUND, "the recording has no picture");
    }
    return new Footage(ffmpeg, recording, info, scratch).copy(span);
  }

  private byte[] picture(Key key, Shot shot) throws IOException {
    byte[] known = pictures.getIfPresent(key);
    return known != null ? known : pictureQueue.run(() -> make(key, shot));
  }

  private byte[] make(Key key, Shot shot) throws IOException {
    byte[] bytes =
        pictures.getIfPresent(key); // a request ahead in the queue may have wanted the same
    if (bytes != null) {
      return bytes;
    }
    MediaInfo info = infoOf(key.recording);
    bytes = new byte[0];
    if (info.picture() != null) {
      try (Scratch scratch = Scratch.create()) {
        Path file = shot.take(new Footage(ffmpeg, key.recording, info, scratch));
        bytes = Files.exists(file) ? Files.readAllBytes(file) : bytes;
      }
    }
    pictures.put(key, bytes);
    return bytes;
  }
}
