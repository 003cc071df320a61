package org.tingwen.recognizer.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.ErrorRates;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;

class BuiltInModelTest {
  private static Recognizer recognizer;
  @TempDir Path folder;

  @BeforeAll
  static void load() throws IOException {
    recognizer = Recognizers.builtIn();
  }

  @AfterAll
  static void close() {
    recognizer.close();
  }

  private Transcript hear(float[] samples) throws IOException {
    return recognizer.transcribe(Signals.wav(folder.resolve("a.wav"), samples));
  }

  @Test
  void silenceAndHissHaveNoWords() throws IOException {
    assertThat(hear(Signals.silence(3)).words()).isEmpty();
    assertThat(hear(Signals.hiss(3, 0.003)).words()).isEmpty();
    assertThat(hear(Signals.join(Signals.silence(1), Signals.hiss(2, 0.05))).words()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 800})
  void aFewSamplesAreTooShort(int samples) {
    assertThatThrownBy(() -> hear(new float[samples]))
        .isInstanceOf(AudioException.class)
        .hasMessageContaining("too short");
  }

  @Test
  void timesHoldAfterALongSilence() throws IOException {
    float[] speech = AudioReader.readAll(TestData.data("speech/dev-news/A2_2.opus"));
    double offset = speech.length / 16_000.0 + 30;
    double firstWord = hear(speech).words().get(0).start();

    List<Segment> segments = hear(Signals.join(speech, Signals.silence(30), speech)).segments();

    assertThat(segments).hasSize(2);
    assertThat(segments.get(1).start()).isCloseTo(offset + firstWord, within(0.3));
  }

  @Test
  void fastSpeechIsSlowedDownAndKeepsItsTimes() throws IOException {
    var slowed = new ErrorRates();
    var asItIs = new ErrorRates();
    Map<Path, String> clips = new TreeMap<>(TestData.clips(TestData.data("speech/dev-news.tsv")));
    try (Recognizer plain =
        Recognizers.builtIn(RecognizerOptions.defaults().withTempoNormalization(false))) {
      for (Path clip : clips.keySet().stream().limit(12).toList()) {
        Path fast = Signals.wav(folder.resolve("fast.wav"), hurried(AudioReader.readAll(clip)));
        Transcript heard = recognizer.transcribe(fast);
        Transcript unslowed = plain.transcribe(fast);
        slowed.add(clips.get(clip), heard.text());
        asItIs.add(clips.get(clip), unslowed.text());
        assertThat(lastEnd(heard)).isCloseTo(lastEnd(unslowed), within(0.3));
      }
    }
    assertThat(slowed.syllablePercent()).isLessThan(0.85 * asItIs.syllablePercent());
  }

  /** Half as fast again: every 30 ms fade into 20. */
  private static float[] hurried(float[] samples) {
    float[] fast = new float[samples.length / 480 * 320];
    for (int i = 0; i < fast.length; i++) {
      int source = i / 320 * 480 + i % 320;
      fast[i] = samples[source] + (samples[source + 160] - samples[source]) * (i % 320) / 320;
    }
    return fast;
  }

  private static double lastEnd(Transcript transcript) {
    return transcript.words().get(transcript.words().size() - 1).end();
  }

  @Test
  void helpersChangeNothingAndProgressMovesWithinARecording() throws IOException {
    Path archive = Path.of(System.getProperty("tingwen.root"), "sample-corpus/archive");
    float[] speech = {};
    try (Stream<Path> files = Files.list(archive)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".opus")).sorted().toList()) {
        speech =
            speech.length < 200 * Signals.RATE
                ? Signals.join(speech, AudioReader.readAll(file))
                : speech;
      }
    }
    Path recording = Signals.wav(folder.resolve("long.wav"), speech);
    List<Double> progress = new ArrayList<>();
    var offered = new AtomicInteger();

    Transcript shared;
    try (var workers = new Workers(2)) {
      Executor helpers =
          task -> {
            offered.incrementAndGet();
            workers.execute(task);
          };
      shared =
          recognizer.transcribe(
              recording,
              TranscriptionOptions.defaults().withHelpers(helpers).withProgress(progress::add));
    }

    assertThat(shared).isEqualTo(recognizer.transcribe(recording));
    assertThat(offered).hasValueGreaterThan(6);
    assertThat(progress).isSorted().hasSizeGreaterThan(6);
    assertThat(progress.get(progress.size() - 1)).isCloseTo(shared.seconds(), within(0.001));
  }

  @ParameterizedTest
  @ValueSource(strings = {ModelFolder.BIGRAM, ModelFolder.TRIGRAM})
  void theLanguageModelsSumToOne(String part) throws IOException {
    NGramModel model = ModelFolder.builtIn().read(part, NGramModel::parse);
    var random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      int earlier = random.nextInt(20);
      int previous = random.nextInt(20 + trial * trial * 10);
      double sum =
          IntStream.range(0, model.vocabularySize())
              .mapToDouble(word -> Math.exp(model.logProbability(earlier, previous, word)))
              .sum();
      assertThat(sum).isCloseTo(1, within(0.002));
    }
  }

  @Test
  void theLexiconHasEveryCommonCharacter() throws IOException {
    Set<String> words =
        ModelFolder.builtIn().read(ModelFolder.LEXICON, Lexicon::parse).numbers().keySet();
    // Rows 16 to 54 of GB 2312 hold its first level, the characters in common use.
    List<String> common = new ArrayList<>();
    for (int row = 0xb0; row < 0xd7; row++) {
      for (int cell = 0xa1; cell < 0xff; cell++) {
        common.add(new String(new byte[] {(byte) row, (byte) cell}, "GB2312"));
      }
    }

    assertThat(words.size()).isGreaterThan(60_000);
    assertThat(common.stream().filter(character -> !words.contains(character))).isEmpty();
  }

  @Test
  void aBrokenModelFolderNamesTheFile() throws IOException {
    assertThatThrownBy(() -> Recognizers.load(folder.resolve("none")))
        .hasMessageContaining("no such model folder");
    assertThatThrownBy(() -> Recognizers.load(folder))
        .hasMessageContaining("lexicon.bin: this part of the model is missing");
    Files.writeString(folder.resolve("lexicon.bin"), "version https://git-lfs.github.com/spec/v1");
    assertThatThrownBy(() -> Recognizers.load(folder))
        .hasMessageContaining("lexicon.bin: not a Tingwen lexicon");
  }
}
