package org.tingwen.recognizer.audio;

import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_ATTACHED_PIC;
import static org.bytedeco.ffmpeg.global.avformat.av_find_best_stream;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_TIME_BASE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.jspecify.annotations.Nullable;

/**
 * What a recording's header says of the sound that is played, and of its picture.
 *
 * @param format FFmpeg's name for the container
 * @param seconds the length that the file states or its bit rate suggests; 0 if neither does
 * @param origin the timestamp of second 0
 * @param picture null for sound alone, also with a cover
 */
@API(status = API.Status.INTERNAL)
public record MediaInfo(
    String format, double seconds, double origin, Sound sound, @Nullable Picture picture) {
  /**
   * The track that is played.
   *
   * @param streams several where each channel has one of its own
   * @param bits of a sample; 0 where the codec has no such number
   * @param alone whether the file has no other sound
   */
  public record Sound(
      List<Integer> streams, String codec, int rate, int channels, int bits, boolean alone) {}

  /** The stream of pictures that goes with the sound. */
  public record Picture(int stream, String codec) {}

  /**
   * Reads a file's header.
   *
   * @throws AudioException if it is not a recording, or lacks the track
   */
  public static MediaInfo read(Path file, Playback playback) throws IOException {
    try (Container container = new Container(file)) {
      AVFormatContext format = container.format();
      List<Integer> streams = container.streamsOf(playback);
      AVCodecParameters first = format.streams(streams.get(0)).codecpar();
      int bits =
          first.bits_per_raw_sample() > 0
              ? first.bits_per_raw_sample()
              : first.bits_per_coded_sample();
      Sound sound =
          new Sound(
              streams,
              codecOf(first),
              first.sample_rate(),
              Math.max(streams.size(), container.channels(streams.get(0))),
              bits,
              container.tracks().size() == 1);
      int video =
          av_find_best_stream(format, AVMEDIA_TYPE_VIDEO, -1, streams.get(0), (AVCodec) null, 0);
      boolean moving =
          video >= 0 && (format.streams(video).disposition() & AV_DISPOSITION_ATTACHED_PIC) == 0;
      double origin = container.stampsOf(streams.get(0)).origin();
      return new MediaInfo(
          container.name().replaceFirst(",.*", ""),
          Math.max(0, (double) format.duration() / AV_TIME_BASE),
          Double.isNaN(origin) ? 0 : origin,
          sound,
          moving ? new Picture(video, codecOf(format.streams(video).codecpar())) : null);
    }
  }

  /** Whether it is an MPEG transport or programme stream, which has no table of its key frames. */
  public boolean isBroadcast() {
    return format.startsWith("mpeg");
  }

  private static String codecOf(AVCodecParameters stream) {
    return avcodec_get_name(stream.codec_id()).getString();
  }
}
