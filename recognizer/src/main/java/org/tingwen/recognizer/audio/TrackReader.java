package org.tingwen.recognizer.audio;

import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;

import java.util.Arrays;
import java.util.Map;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/** The samples of one track, each at the place that the {@link Clock} gives it. */
final class TrackReader implements SampleSource, AutoCloseable {
  /** A jump lands this far ahead of its target, since a decoder needs some frames to settle. */
  private static final double RUN_UP_SECONDS = 2;

  /** And so does the resampler need some samples. */
  private static final int RUN_UP_SAMPLES = RATE / 10;

  private static final float[] NONE = new float[0];

  private final Container container;
  private final Packets packets;
  private final FrameDecoder decoder;
  private final Clock clock;
  private final Resampler resampler;
  private final DualMono dualMono = new DualMono();
  private final AVFrame frame = av_frame_alloc();
  private final int outputRate;
  private final double maxSeconds;
  private final double origin;
  private final double statedSeconds;

  /** The samples of the last frame, and the place of the first of them. */
  private float[] block = NONE;

  private long blockStart;

  /** The place of the next sample to be read. */
  private long cursor;

  private long source;
  private int rate;
  private boolean ended;

  /** Takes over the container. */
  TrackReader(
      Container container,
      int stream,
      Playback playback,
      boolean openEnded,
      int outputRate,
      double maxSeconds) {
    Clock.Stamps stamps = container.stampsOf(stream);
    this.container = container;
    this.source = container.sourceOf(stream);
    this.outputRate = outputRate;
    this.maxSeconds = maxSeconds;
    this.origin = stamps.origin();
    this.statedSeconds = container.statedSeconds(stream);
    this.packets = new Packets(container, stream, playback.track());
    this.decoder = new FrameDecoder(container, packets, openEnded);
    this.clock = new Clock(stamps, playback.timing() != Playback.Timing.COUNTED);
    this.resampler = new Resampler(playback.track().channel(), outputRate);
  }

  void open(int stream) throws AudioException {
    decoder.open(stream);
    // The timestamps of a joined broadcast say nothing of its length.
    if (statedSeconds > maxSeconds + 1 && !container.mayLeap()) {
      throw AudioException.longerThan(maxSeconds);
    }
  }

  @Override
  public int read(float[] samples, int offset, int length) throws AudioException {
    int count = 0;
    while (count < length && hasMore()) {
      long next = cursor < blockStart ? blockStart : blockEnd();
      int taken = (int) Math.min(length - count, next - cursor);
      if (cursor < blockStart) {
        Arrays.fill(samples, offset + count, offset + count + taken, 0);
      } else {
        System.arraycopy(block, (int) (cursor - blockStart), samples, offset + count, taken);
      }
      cursor += taken;
      count += taken;
    }
    return count;
  }

  /**
   * Moves on to a later time. Unless it may jump and the format can, it decodes what lies between.
   */
  void skipTo(double seconds, boolean mayJump) throws AudioException {
    // The first frame ties the timestamps to the clock.
    if (mayJump && hasMore() && seconds - RUN_UP_SECONDS > clock.position()) {
      double stamp = clock.stampAt(seconds - RUN_UP_SECONDS);
      if (!ended && !Double.isNaN(stamp) && packets.jumpTo(stamp)) {
        decoder.flush();
        clock.jumpTo(seconds - RUN_UP_SECONDS);
      }
    }
    cursor = Math.max(cursor, Math.round(seconds * outputRate));
    hasMore();
  }

  /** How much has been decoded so far. */
  double seconds() {
    return (double) blockEnd() / outputRate;
  }

  Clock clock() {
    return clock;
  }

  Container container() {
    return container;
  }

  Map<Integer, String> streams() {
    return packets.followed();
  }

  Map<Integer, String> otherStreams() {
    return packets.others();
  }

  boolean isDualMono() {
    return dualMono.isFound();
  }

  /** Once it has been read to its end. A picture may go on after its sound. */
  boolean isDamaged() {
    double expected = statedSeconds - 0.5;
    boolean cutOff = seconds() < expected && !(packets.lastStamp() - origin >= expected);
    return decoder.isDamaged() || (cutOff && clock.isSteady());
  }

  private long blockEnd() {
    return blockStart + block.length;
  }

  private boolean hasMore() throws AudioException {
    while (cursor >= blockEnd() && !ended) {
      decodeBlock();
      if (seconds() > maxSeconds) {
        throw AudioException.longerThan(maxSeconds);
      }
    }
    return cursor < blockEnd();
  }

  private void decodeBlock() throws AudioException {
    blockStart = blockEnd();
    ended = !decoder.next(frame);
    if (ended) {
      block = resampler.drain();
      return;
    }
    if (decoder.source() != source || (rate != 0 && frame.sample_rate() != rate)) {
      clock.changeSource(decoder.source() != source);
    }
    source = decoder.source();
    rate = frame.sample_rate();
    double duration = (double) frame.nb_samples() / rate;
    boolean follows = clock.advance(decoder.stampOf(frame), duration);
    dualMono.add(frame, clock.position());
    long end = Math.round(clock.position() * outputRate);
    if (end < cursor - RUN_UP_SAMPLES) {
      resampler.reset();
      block = NONE;
      blockStart = end;
      return;
    }
    if (!follows || !resampler.isSetFor(frame)) {
      resampler.reset();
      blockStart = Math.round((clock.position() - duration) * outputRate);
    }
    block = resampler.convert(frame);
  }

  @Override
  public void close() {
    resampler.close();
    dualMono.close();
    av_frame_free(frame);
    decoder.close();
    packets.close();
    container.close();
  }
}
