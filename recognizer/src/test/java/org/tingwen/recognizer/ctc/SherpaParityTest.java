package org.tingwen.recognizer.ctc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.features.KaldiFilterBank.Options;
import org.tingwen.recognizer.features.Window;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.Sherpa;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.Word;

/** Holds each family to the reference implementation, on the same model and the same samples. */
class SherpaParityTest {
  /** A person's recorded syllables, joined: the speech that every clone has. */
  private static final Path SAMPLE = TestData.ROOT.resolve("sample-corpus/archive/cold-wave.opus");

  private record Timed(String symbol, long milliseconds) {}

  @TempDir Path folder;

  @BeforeEach
  void needSherpa() {
    assumeTrue(
        Sherpa.isInstalled() || Boolean.getBoolean("tingwen.requireSherpa"),
        "sherpa-onnx is not installed; run npm ci in " + Sherpa.FOLDER);
  }

  static Stream<Arguments> readSpeech() {
    return Stream.of(StandIn.values())
        .flatMap(
            family ->
                Stream.of("A2_2", "BAC009S0002W0123", "D4_750")
                    .map(clip -> Arguments.of(family, clip)));
  }

  @ParameterizedTest
  @MethodSource("readSpeech")
  void greedyTokensAndTimesAreEqualOnReadSpeech(StandIn family, String clip) throws IOException {
    assertParity(family, speech(family, TestData.data("speech/dev-news/" + clip + ".opus")));
  }

  @ParameterizedTest
  @EnumSource
  void greedyTokensAndTimesAreEqualWhereverTheSamplesEnd(StandIn family) throws IOException {
    float[] speech = speech(family, SAMPLE);
    assertParity(
        family,
        IntStream.range(0, 13)
            .mapToObj(i -> Arrays.copyOfRange(speech, 16_000, 40_000 + 79 * i))
            .toArray(float[][]::new));
  }

  @ParameterizedTest
  @EnumSource
  void anyChangeToTheFeaturesBreaksTheEquality(StandIn family) throws IOException {
    float[] speech = speech(family, SAMPLE);
    try (var sherpa = new Sherpa(family, family.write(folder));
        Network network = Network.open(folder.resolve(StandIn.NETWORK))) {
      List<Timed> expected = timed(sherpa.decode(speech));
      FrontEnd right = network.export().frontEnd();
      assertThat(greedy(family, network, right.rows(speech))).isEqualTo(expected);

      for (Map.Entry<String, FrontEnd> wrong : mutations(right).entrySet()) {
        List<Timed> found = greedy(family, network, wrong.getValue().rows(speech));
        assertThat(expected.stream().filter(token -> !found.contains(token)))
            .as("tokens lost to another " + wrong.getKey())
            .hasSizeGreaterThan(expected.size() / 20);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theWordsOfTheBeamSearchHaveTheSameTextAndStarts(StandIn family) throws IOException {
    float[] speech = speech(family, SAMPLE);
    try (var sherpa = new Sherpa(family, family.write(folder));
        CtcModel model = CtcModel.read(ModelFolder.at(folder))) {
      Sherpa.Result expected = sherpa.decode(speech);

      List<Word> words = model.recognize(speech);

      assertThat(words.stream().map(Word::text).collect(Collectors.joining()))
          .isEqualTo(expected.text());
      int token = 0;
      for (Word word : words) {
        assertThat(milliseconds(word.start()))
            .isEqualTo(milliseconds(expected.timestamps().get(token)));
        token += word.text().length();
      }
    }
  }

  private void assertParity(StandIn family, float[]... clips) throws IOException {
    try (var sherpa = new Sherpa(family, family.write(folder));
        Network network = Network.open(folder.resolve(StandIn.NETWORK))) {
      for (float[] clip : clips) {
        assertThat(greedy(family, network, network.export().frontEnd().rows(clip)))
            .hasSizeGreaterThan(clip.length / 8000)
            .isEqualTo(timed(sherpa.decode(clip)));
      }
    }
  }

  /**
   * For WeNet alone, sherpa-onnx adds random noise of one 16-bit step, which cannot be turned off.
   * That clip gets a floor of its own and is made so loud that the noise is rounded away.
   */
  private static float[] speech(StandIn family, Path file) throws IOException {
    float[] all = AudioReader.readAll(file);
    float[] samples = Arrays.copyOf(all, Math.min(all.length, 10 * Signals.RATE));
    float[] floor = Signals.hiss(10, 0.001);
    for (int i = 0; family == StandIn.WENET && i < samples.length; i++) {
      samples[i] = (samples[i] + floor[i]) * 0x1p34f;
    }
    return samples;
  }

  private static Map<String, FrontEnd> mutations(FrontEnd right) {
    Options filters = right.filters();
    Window window = filters.window();
    Window otherWindow = window == Window.POVEY ? Window.HAMMING : Window.POVEY;
    float scale = filters.fullScale();
    double hertz = filters.highestHertz();
    boolean snip = filters.snipEdges();
    float[] shifted = right.shift().clone();
    float[] scaled = right.scale().clone();
    for (int d = 0; d < shifted.length; d++) {
      shifted[d] += 0.5f;
      scaled[d] *= 1.1f;
    }
    return Map.of(
        "window", with(right, new Options(otherWindow, scale, hertz, snip)),
        "scaling", with(right, new Options(window, 32768 / scale, hertz, snip)),
        "mel range", with(right, new Options(window, scale, 15600 - hertz, snip)),
        "edge rule", with(right, new Options(window, scale, hertz, !snip)),
        "stacking",
            new FrontEnd(filters, right.stack(), right.step() + 1, right.shift(), right.scale()),
        "mean", new FrontEnd(filters, right.stack(), right.step(), shifted, right.scale()),
        "variance", new FrontEnd(filters, right.stack(), right.step(), right.shift(), scaled));
  }

  private static FrontEnd with(FrontEnd rest, Options filters) {
    return new FrontEnd(filters, rest.stack(), rest.step(), rest.shift(), rest.scale());
  }

  private static List<Timed> greedy(StandIn family, Network network, float[][] rows)
      throws IOException {
    List<Timed> tokens = new ArrayList<>();
    Posteriors posteriors = network.run(rows);
    int previous = 0;
    for (int row = 0; row < posteriors.size(); row++) {
      int best = posteriors.rows().get(row).get(0).token();
      if (best != 0 && best != previous) {
        double seconds = row * network.export().rowSeconds();
        tokens.add(new Timed(family.symbols().get(best), milliseconds(seconds)));
      }
      previous = best;
    }
    return tokens;
  }

  private static List<Timed> timed(Sherpa.Result result) {
    return IntStream.range(0, result.tokens().size())
        .mapToObj(i -> new Timed(result.tokens().get(i), milliseconds(result.timestamps().get(i))))
        .toList();
  }

  private static long milliseconds(double seconds) {
    return Math.round(1000 * seconds);
  }
}
