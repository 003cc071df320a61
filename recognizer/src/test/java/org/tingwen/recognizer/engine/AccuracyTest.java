package org.tingwen.recognizer.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.ErrorRates;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** Holds the built-in model to its targets on real speech. */
class AccuracyTest {
  private record Result(Path audio, String said, Transcript heard) {}

  private record Judged(Word word, boolean right) {}

  private static List<Result> news;
  private static List<Result> crowd;

  private static List<Result> hear(String set, RecognizerOptions options) throws IOException {
    Map<Path, String> clips = TestData.clips(TestData.data("speech/" + set + ".tsv"));
    try (Recognizer recognizer = Recognizers.builtIn(options)) {
      return clips.keySet().parallelStream()
          .map(
              audio -> {
                try {
                  return new Result(audio, clips.get(audio), recognizer.transcribe(audio));
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              })
          .toList();
    }
  }

  /** Not before all, where a missing data folder would hide the tests instead of skipping them. */
  @BeforeEach
  void transcribeOnce() throws IOException {
    if (news == null) {
      news = hear("dev-news", RecognizerOptions.defaults());
      crowd = hear("dev-crowd", RecognizerOptions.defaults());
    }
  }

  private static double errorRate(Stream<Result> results) {
    var rates = new ErrorRates();
    results.forEach(result -> rates.add(result.said, result.heard.text()));
    return rates.characterPercent();
  }

  @Test
  void characterErrorRates() {
    assertThat(errorRate(news.stream())).isLessThanOrEqualTo(28);
    assertThat(errorRate(crowd.stream())).isLessThanOrEqualTo(40);
    assertThat(
            errorRate(
                news.stream()
                    .filter(result -> !result.audio.getFileName().toString().startsWith("BAC"))))
        .as("the THCHS-30 speakers")
        .isLessThanOrEqualTo(45);
  }

  @Test
  void theGaussianModelBeatsSphinx() throws IOException {
    assertThat(
            errorRate(hear("dev-news", RecognizerOptions.defaults().withGaussian(true)).stream()))
        .isLessThan(44.6);
  }

  @Test
  void doubtfulWordsAreWrongFarMoreOftenThanSureOnes() {
    List<Judged> words =
        Stream.concat(news.stream(), crowd.stream())
            .flatMap(AccuracyTest::judged)
            .sorted(Comparator.comparingDouble(judged -> judged.word.confidence()))
            .toList();
    int fifth = words.size() / 5;
    long doubtful = words.subList(0, fifth).stream().filter(judged -> !judged.right).count();
    long sure =
        words.subList(words.size() - fifth, words.size()).stream()
            .filter(judged -> !judged.right)
            .count();

    System.out.printf(
        "wrong words: %.1f%% of the least confident fifth, %.1f%% of the most%n",
        100.0 * doubtful / fifth, 100.0 * sure / fifth);
    assertThat(doubtful).isPositive().isGreaterThanOrEqualTo(3 * sure);
  }

  /** A word is right if all its characters are in the longest subsequence shared with the truth. */
  private static Stream<Judged> judged(Result result) {
    String said = NormalizedText.of(result.said).text();
    String heard = result.heard.text().replace(" ", "");
    int[][] shared = new int[said.length() + 1][heard.length() + 1];
    for (int i = said.length() - 1; i >= 0; i--) {
      for (int j = heard.length() - 1; j >= 0; j--) {
        shared[i][j] =
            said.charAt(i) == heard.charAt(j)
                ? shared[i + 1][j + 1] + 1
                : Math.max(shared[i + 1][j], shared[i][j + 1]);
      }
    }
    List<Judged> judged = new ArrayList<>();
    int i = 0;
    int j = 0;
    for (Word word : result.heard.words()) {
      boolean right = true;
      for (int end = j + word.text().length(); j < end; j++) {
        while (i < said.length()
            && said.charAt(i) != heard.charAt(j)
            && shared[i + 1][j] > shared[i][j + 1]) {
          i++;
        }
        boolean matches = i < said.length() && said.charAt(i) == heard.charAt(j);
        i += matches ? 1 : 0;
        right &= matches;
      }
      judged.add(new Judged(word, right));
    }
    return judged.stream();
  }
}
