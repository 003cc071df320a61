package org.tingwen.web.media;

import static org.tingwen.recognizer.audio.SampleSource.RATE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.web.http.WorkQueue;

/** Decodes recordings a minute at a time, and remembers the minutes that were used last. */
public final class Transcoder {
  static final int MINUTE_BYTES = 60 * RATE * Short.BYTES;

  /** About 60 MB. */
  static final int CACHED_MINUTES = 32;

  /** Where a minute is reached only by decoding all before it, so many more are decoded with it. */
  private static final int MINUTES_AHEAD = 5;

  private static final int TURNS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private record Key(RecordingVersion recording, int minute) {}

  private final WorkQueue queue;

  /**
   * Plain LRU, which suits playback: the minute decoded last is the one that is read next. Caffeine
   * admits entries by frequency, so it would drop that minute to keep ones that were popular
   * before.
   */
  private final Map<Key, byte[]> leastRecentFirst = new LinkedHashMap<>(64, 0.75f, true);

  public Transcoder() {
    this(new WorkQueue("recordings to convert", TURNS + 24, TURNS));
  }

  Transcoder(WorkQueue queue) {
    this.queue = queue;
  }

  /** Little-endian 16-bit samples, silent past the recording's end. Not to be changed. */
  byte[] minute(RecordingVersion recording, int minute) throws IOException {
    Key key = new Key(recording, minute);
    byte[] samples = cached(key);
    return samples != null ? samples : queue.run(() -> load(key));
  }

  private byte[] load(Key key) throws IOException {
    byte[] samples = cached(key); // a request ahead in the queue may have wanted the same
    if (samples != null) {
      return samples;
    }
    RecordingVersion recording = key.recording;
    try (AudioReader reader =
        AudioReader.open(recording.file(), recording.playback(), Recognizer.MAX_SECONDS)) {
      reader.skipTo(60.0 * key.minute);
      samples = readMinute(reader);
      boolean farIn = key.minute >= MINUTES_AHEAD && !reader.jumpsTo(60.0 * key.minute);
      for (int ahead = 1; farIn && ahead <= MINUTES_AHEAD; ahead++) {
        remember(new Key(recording, key.minute + ahead), readMinute(reader));
      }
    }
    remember(key, samples);
    return samples;
  }

  private synchronized byte @Nullable [] cached(Key key) {
    return leastRecentFirst.get(key);
  }

  private synchronized void remember(Key key, byte[] samples) {
    leastRecentFirst.put(key, samples);
    if (leastRecentFirst.size() > CACHED_MINUTES) {
      leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
    }
  }

  private static byte[] readMinute(AudioReader reader) throws IOException {
    float[] samples = new float[MINUTE_BYTES / Short.BYTES];
    reader.read(samples, 0, samples.length);
    ByteBuffer bytes = ByteBuffer.allocate(MINUTE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      bytes.putShort((short) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, sample))));
    }
    return bytes.array();
  }
}
