package org.tingwen.recognizer.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_flush_buffers;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_DURATION_FROM_BITRATE;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.av_find_best_stream;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.PointerPointer;

/** Decodes the sound of an audio or video file. What is damaged is skipped, with a warning. */
@API(status = API.Status.INTERNAL)
public final class AudioReader implements SampleSource, AutoCloseable {
  /** A jump lands this far ahead of its target, since a decoder needs some frames to settle. */
  private static final double RUN_UP_SECONDS = 2;

  private final AVFormatContext format;
  private final double maxSeconds;
  private final AVCodecContext codec = avcodec_alloc_context3(null);
  private final AVPacket packet = av_packet_alloc();
  private final AVFrame frame = av_frame_alloc();
  private final Resampler resampler = new Resampler();
  private int streamIndex;
  private double declaredSeconds;
  private float[] pending = new float[0];
  private int pendingOffset;
  private long decodedSamples;
  private boolean damaged;
  private boolean openEnded;
  private boolean packetsEnded;
  private boolean samplesEnded;

  private AudioReader(AVFormatContext format, double maxSeconds) {
    this.format = format;
    this.maxSeconds = maxSeconds;
  }

  /** Opens a file; reading past {@code maxSeconds} throws {@link AudioException}. */
  public static AudioReader open(Path file, double maxSeconds) throws IOException {
    var reader = new AudioReader(Ffmpeg.open(file), maxSeconds);
    try {
      reader.openDecoder();
      reader.damaged = FileEnds.isCutOffOgg(file);
      reader.openEnded = FileEnds.isOpenEndedWav(file);
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** All samples of a clip of up to an hour. */
  public static float[] readAll(Path file) throws IOException {
    try (AudioReader reader = open(file, 3600)) {
      float[] samples = new float[8 * RATE];
      int count = reader.read(samples, 0, samples.length);
      while (count == samples.length) {
        samples = Arrays.copyOf(samples, 2 * count);
        count += reader.read(samples, count, count);
      }
      return Arrays.copyOf(samples, count);
    }
  }

  private void openDecoder() throws AudioException {
    Ffmpeg.check(avformat_find_stream_info(format, (PointerPointer<?>) null), "is damaged");
    streamIndex = av_find_best_stream(format, AVMEDIA_TYPE_AUDIO, -1, -1, (AVCodec) null, 0);
    if (streamIndex < 0) {
      throw new AudioException("the file has no sound track");
    }
    AVStream stream = format.streams(streamIndex);
    AVCodec decoder = avcodec_find_decoder(stream.codecpar().codec_id());
    if (decoder == null) {
      throw new AudioException("the sound is in an unknown codec");
    }
    Ffmpeg.check(avcodec_parameters_to_context(codec, stream.codecpar()), "cannot be decoded");
    codec.pkt_timebase(stream.time_base());
    Ffmpeg.check(avcodec_open2(codec, decoder, (AVDictionary) null), "cannot be decoded");
    if (stream.duration() > 0
        && format.duration_estimation_method() != AVFMT_DURATION_FROM_BITRATE) {
      declaredSeconds = (double) stream.duration() * av_q2d(stream.time_base());
    }
    if (declaredSeconds > maxSeconds + 1) {
      throw AudioException.longerThan(maxSeconds);
    }
  }

  @Override
  public int read(float[] samples, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (pendingOffset < pending.length || decodeMore())) {
      int taken = Math.min(length - count, pending.length - pendingOffset);
      System.arraycopy(pending, pendingOffset, samples, offset + count, taken);
      pendingOffset += taken;
      count += taken;
    }
    return count;
  }

  /** Moves on to a later time. Where the format cannot jump, it decodes what lies between. */
  public void skipTo(double seconds) throws IOException {
    if (seconds - RUN_UP_SECONDS > seconds()) {
      jumpTo(seconds - RUN_UP_SECONDS);
    }
    long target = Math.round(seconds * RATE);
    boolean more = true;
    while (more && decodedSamples <= target) {
      more = decodeMore();
    }
    long wanted = Math.max(0, decodedSamples - target);
    pendingOffset = (int) Math.max(pendingOffset, pending.length - wanted);
  }

  private void jumpTo(double seconds) throws AudioException {
    // Time counts from the first sample decoded, which in WMA is not where the stream starts.
    if (decodedSamples == 0) {
      decodeMore();
    }
    if (samplesEnded || frame.best_effort_timestamp() == AV_NOPTS_VALUE) {
      return;
    }
    double tick = av_q2d(format.streams(streamIndex).time_base());
    double frameSeconds = (double) (decodedSamples - pending.length) / RATE;
    long origin = frame.best_effort_timestamp() - Math.round(frameSeconds / tick);
    long target = origin + Math.round(seconds / tick);
    if (av_seek_frame(format, streamIndex, target, AVSEEK_FLAG_BACKWARD) >= 0) {
      avcodec_flush_buffers(codec);
      decodeMore();
      long stamp = frame.best_effort_timestamp();
      double landed = stamp == AV_NOPTS_VALUE ? seconds : (double) (stamp - origin) * tick;
      decodedSamples = Math.round(landed * RATE) + pending.length;
    }
  }

  private boolean decodeMore() throws AudioException {
    if (samplesEnded) {
      return false;
    }
    samplesEnded = !receiveFrame();
    pending = samplesEnded ? resampler.drain() : resampler.convert(frame);
    pendingOffset = 0;
    decodedSamples += pending.length;
    if (seconds() > maxSeconds) {
      throw AudioException.longerThan(maxSeconds);
    }
    return true;
  }

  private boolean receiveFrame() {
    while (avcodec_receive_frame(codec, frame) < 0) {
      if (packetsEnded) {
        return false;
      }
      int status = av_read_frame(format, packet);
      if (status < 0) {
        damaged |= status != AVERROR_EOF;
        packetsEnded = true;
        avcodec_send_packet(codec, null);
      } else if (packet.stream_index() == streamIndex) {
        damaged |= !openEnded && (packet.flags() & AV_PKT_FLAG_CORRUPT) != 0;
        damaged |= avcodec_send_packet(codec, packet) < 0;
      }
      av_packet_unref(packet);
    }
    return true;
  }

  /** How much has been decoded so far. */
  public double seconds() {
    return (double) decodedSamples / RATE;
  }

  /** What was wrong with the file, once it has been read to its end. */
  public List<String> warnings() {
    if (damaged || seconds() < declaredSeconds - 0.5) {
      return List.of(
          String.format(
              Locale.ROOT, "the file is damaged or cut off; %.1f s could be decoded", seconds()));
    }
    return List.of();
  }

  @Override
  public void close() {
    resampler.close();
    av_frame_free(frame);
    av_packet_free(packet);
    avcodec_free_context(codec);
    avformat_close_input(format);
  }
}
