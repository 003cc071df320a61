package org.tingwen.recognizer.audio;

import static org.bytedeco.ffmpeg.global.avutil.AV_CHANNEL_ORDER_UNSPEC;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_default;
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc_set_opts2;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;
import static org.bytedeco.ffmpeg.global.swresample.swr_get_out_samples;
import static org.bytedeco.ffmpeg.global.swresample.swr_init;
import static org.bytedeco.ffmpeg.global.swresample.swr_set_matrix;

import java.util.Arrays;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;

/** Converts decoded frames to one of their channels, or a mix of all, at the recognizer's rate. */
final class Resampler implements AutoCloseable {
  private final SwrContext context = new SwrContext(null);
  private final PointerPointer<FloatPointer> planes = new PointerPointer<>(1);
  private FloatPointer output = new FloatPointer(1 << 14);
  private final int channel;
  private final int outputRate;
  private int rate;
  private int channels;
  private int sampleFormat;

  /**
   * For a channel from 1, or 0 for the mix, which is also taken of a frame without that channel.
   */
  Resampler(int channel, int outputRate) {
    this.channel = channel;
    this.outputRate = outputRate;
  }

  /** Drops what the filter holds, since the next frame does not follow on the last. */
  void reset() {
    if (rate != 0) {
      rate = 0;
      swr_free(context);
    }
  }

  /** Whether the frame can go through the filter that the last one did. */
  boolean isSetFor(AVFrame frame) {
    return frame.sample_rate() == rate
        && frame.ch_layout().nb_channels() == channels
        && frame.format() == sampleFormat;
  }

  float[] convert(AVFrame frame) throws AudioException {
    // A recorded broadcast can change its format from one programme to the next.
    if (!isSetFor(frame)) {
      configure(frame);
    }
    return convert(frame.extended_data(), frame.nb_samples());
  }

  /** The samples that the filter still holds at the end of the stream. */
  float[] drain() throws AudioException {
    return context.isNull() ? new float[0] : convert(null, 0);
  }

  private float[] convert(@Nullable PointerPointer<?> input, int count) throws AudioException {
    int room = Ffmpeg.check(swr_get_out_samples(context, count), "cannot be resampled");
    if (room > output.capacity()) {
      output.close();
      output = new FloatPointer(room);
    }
    planes.put(0, output);
    int made = swr_convert(context, planes, room, input, count);
    float[] samples = new float[Ffmpeg.check(made, "cannot be resampled")];
    output.get(samples);
    for (int i = 0; i < samples.length; i++) {
      if (!Float.isFinite(samples[i])) {
        samples[i] = 0;
      }
    }
    return samples;
  }

  private void configure(AVFrame frame) throws AudioException {
    rate = frame.sample_rate();
    channels = frame.ch_layout().nb_channels();
    sampleFormat = frame.format();
    swr_free(context);
    try (var mono = new AVChannelLayout();
        var source = new AVChannelLayout()) {
      av_channel_layout_default(mono, 1);
      source.order(AV_CHANNEL_ORDER_UNSPEC).nb_channels(channels);
      String failure = "cannot be resampled from " + channels + " channels at " + rate + " Hz";
      Ffmpeg.check(
          swr_alloc_set_opts2(
              context, mono, AV_SAMPLE_FMT_FLT, outputRate, source, sampleFormat, rate, 0, null),
          failure);
      Ffmpeg.check(swr_set_matrix(context, weights(), channels), failure);
      Ffmpeg.check(swr_init(context), failure);
    }
  }

  private double[] weights() {
    double[] weights = new double[channels];
    if (channel > 0 && channel <= channels) {
      weights[channel - 1] = 1;
    } else {
      // Unequal weights, or a tape transferred with one channel inverted would cancel to silence.
      Arrays.setAll(weights, i -> (i == 0 ? 2.0 : 1.0) / (channels + 1));
    }
    return weights;
  }

  @Override
  public void close() {
    swr_free(context);
    planes.close();
    output.close();
  }
}
