package org.tingwen.web.media;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.web.http.Refusal;

/**
 * Cuts sound from a recording, to the sample. It keeps the track's rate, channels and depth, and is
 * not compressed again.
 */
final class SoundClip {
  private static final int BLOCK_SAMPLES = 1 << 14;

  private SoundClip() {}

  static void write(RecordingVersion recording, MediaInfo.Sound sound, Interval span, Path file)
      throws IOException {
    Playback playback = recording.playback();
    // Where one channel was chosen, the others carry another language or programme.
    int[] channels =
        playback.track().channel() > 0 || sound.channels() < 2
            ? new int[] {playback.track().channel()}
            : IntStream.rangeClosed(1, sound.channels()).toArray();
    int rate = sound.rate() > 0 ? sound.rate() : SampleSource.RATE;
    int sampleBytes = sound.bits() > Short.SIZE ? 3 : 2;
    long samples = Math.round((span.end() - span.start()) * rate);
    long bytes = samples * channels.length * sampleBytes;
    if (bytes > WavHeader.MAX_DATA_BYTES) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          "clip-too-long",
          "the clip would be larger than the 4 GB that WAV can hold");
    }
    List<AudioReader> readers = new ArrayList<>();
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int channel : channels) {
        Playback one =
            new Playback(new Track(playback.track().number(), channel), playback.timing());
        AudioReader reader = AudioReader.open(recording.file(), one, rate, Recognizer.MAX_SECONDS);
        readers.add(reader);
        reader.skipTo(span.start());
      }
      out.write(WavHeader.of(rate, channels.length, sampleBytes, bytes));
      for (long left = samples; left > 0; left -= BLOCK_SAMPLES) {
        out.write(interleave(readers, (int) Math.min(left, BLOCK_SAMPLES), sampleBytes));
      }
    } finally {
      readers.forEach(AudioReader::close);
    }
  }

  /** The next samples of every channel; silence past the recording's end. */
  private static byte[] interleave(List<AudioReader> readers, int count, int sampleBytes)
      throws IOException {
    int fullScale = 1 << (Byte.SIZE * sampleBytes - 1);
    byte[] bytes = new byte[count * readers.size() * sampleBytes];
    for (int channel = 0; channel < readers.size(); channel++) {
      float[] samples = new float[count];
      readers.get(channel).read(samples, 0, count);
      for (int i = 0; i < count; i++) {
        int value =
            Math.max(-fullScale, Math.min(fullScale - 1, Math.round(samples[i] * fullScale)));
        for (int part = 0; part < sampleBytes; part++) {
          bytes[(i * readers.size() + channel) * sampleBytes + part] =
              (byte) (value >> (Byte.SIZE * part));
        }
      }
    }
    return bytes;
  }
}
