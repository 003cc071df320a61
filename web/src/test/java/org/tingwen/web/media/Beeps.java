package org.tingwen.web.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.ffmpeg;
import org.bytedeco.javacpp.Loader;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.TranscriptionOptions;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/**
 * Sound whose "words" are beeps, each named by its pitch in hundreds of hertz, and their
 * recognizer.
 */
public final class Beeps implements Recognizer {
  static final double SECONDS = 0.4;
  private static final int RATE = SampleSource.RATE;
  private static final int WINDOW = RATE / 200;

  /** A WAV file of so many seconds with a beep at each of these words' starts. */
  static byte[] wav(int seconds, List<Word> beeps) throws IOException {
    ByteBuffer wav = ByteBuffer.wrap(Wav.of(0, seconds)).order(ByteOrder.LITTLE_ENDIAN);
    for (Word beep : beeps) {
      double step = 2 * Math.PI * 100 * Integer.parseInt(beep.text().strip()) / RATE;
      for (int i = 0; i < SECONDS * RATE; i++) {
        wav.putShort(
            44 + 2 * ((int) (beep.start() * RATE) + i), (short) (20_000 * Math.sin(step * i)));
      }
    }
    return wav.array();
  }

  static Word at(double seconds, int pitch) {
    return new Word(pitch + " ", seconds, seconds + SECONDS);
  }

  static List<Word> in(float[] samples) {
    List<Word> beeps = new ArrayList<>();
    int start = -1;
    for (int at = 0; at + WINDOW <= samples.length; at += WINDOW) {
      boolean loud = IntStream.range(at, at + WINDOW).anyMatch(i -> Math.abs(samples[i]) > 0.07);
      if (loud && start < 0) {
        start = at;
      } else if (!loud && start >= 0) {
        if (at - start > RATE / 4) {
          long rises =
              IntStream.range(start + RATE / 10, start + RATE / 5)
                  .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
                  .count();
          beeps.add(at((double) start / RATE, (int) Math.round(rises / 10.0)));
        }
        start = -1;
      }
    }
    return beeps;
  }

  /** Runs the bundled FFmpeg in a folder. */
  public static void ffmpeg(Path folder, String arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Loader.load(ffmpeg.class), "-nostdin", "-y", "-v", "fatal"));
    command.addAll(List.of(arguments.strip().split(" +")));
    var process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s: %s", arguments, output).isZero();
  }

  @Override
  public String identity() {
    return "beeps";
  }

  @Override
  public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
    return transcribe(recording, TranscriptionOptions.defaults());
  }

  @Override
  public Transcript transcribe(Path recording, TranscriptionOptions options) throws IOException {
    var playback = new Playback(options.track(), Playback.Timing.STEADY);
    try (AudioReader reader = AudioReader.open(recording, playback, MAX_SECONDS)) {
      float[] samples = new float[180 * RATE];
      List<Word> words = in(Arrays.copyOf(samples, reader.read(samples, 0, samples.length)));
      return new Transcript(
          reader.seconds(),
          words.isEmpty() ? List.of() : List.of(new Segment(words)),
          reader.warnings());
    }
  }
}
