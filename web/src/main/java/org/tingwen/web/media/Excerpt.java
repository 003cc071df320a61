package org.tingwen.web.media;

import static org.tingwen.recognizer.audio.SampleSource.RATE;
import static org.tingwen.web.media.Transcoder.MINUTE_BYTES;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A stretch of a recording as a WAV file that is never made whole. In WAV a byte's place tells its
 * time, so a player can seek anywhere in ten hours, and only the minutes it reads are decoded.
 */
public final class Excerpt {

  private final Transcoder transcoder;
  private final RecordingVersion recording;

  /** Where the excerpt lies in the samples of the whole recording. */
  private final ByteRange data;

  public Excerpt(Transcoder transcoder, RecordingVersion recording, double start, double end) {
    this.transcoder = transcoder;
    this.recording = recording;
    this.data = new ByteRange(byteAt(start), byteAt(end));
  }

  public long size() {
    return WavHeader.BYTES + data.length();
  }

  public String tag() {
    return "%s-%x-%x".formatted(recording.tag(), data.start(), data.end());
  }

  /** Decodes what a range starts with. */
  public void prepare(ByteRange range) throws IOException {
    minuteHolding(inRecording(range.start()));
  }

  public void write(ByteRange range, OutputStream out) throws IOException {
    if (range.start() < WavHeader.BYTES) {
      int from = (int) range.start();
      byte[] header = WavHeader.of(RATE, 1, Short.BYTES, data.length());
      out.write(header, from, (int) Math.min(range.end(), WavHeader.BYTES) - from);
    }
    long end = inRecording(range.end());
    long at = inRecording(range.start());
    while (at < end) {
      int offset = (int) (at % MINUTE_BYTES);
      int length = (int) Math.min(MINUTE_BYTES - offset, end - at);
      out.write(minuteHolding(at), offset, length);
      at += length;
    }
  }

  /** The loudest sample, from 0 to 1, in each of so many equal parts. */
  public double[] peaks(int count) throws IOException {
    double[] peaks = new double[count];
    long at = data.start();
    while (at < data.end()) {
      ByteBuffer minute = ByteBuffer.wrap(minuteHolding(at)).order(ByteOrder.LITTLE_ENDIAN);
      minute.position((int) (at % MINUTE_BYTES));
      for (; minute.hasRemaining() && at < data.end(); at += Short.BYTES) {
        int part = (int) ((at - data.start()) * count / data.length());
        peaks[part] = Math.max(peaks[part], Math.abs(minute.getShort() / 32768.0));
      }
    }
    return peaks;
  }

  private byte[] minuteHolding(long place) throws IOException {
    return transcoder.minute(recording, (int) (place / MINUTE_BYTES));
  }

  private long inRecording(long placeInFile) {
    return data.start() + Math.max(0, placeInFile - WavHeader.BYTES);
  }

  private static long byteAt(double seconds) {
    return Short.BYTES * Math.round(seconds * RATE);
  }
}
