package org.tingwen.recognizer.ctc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PrefixSearchTest {
  private static final String SYMBOLS = "_ab";

  /** Four rows of two tokens spell 15 texts, all of which the beam holds. */
  @Property(seed = "1", tries = 100)
  void eachTextHasTheSumOfAllItsPaths(@ForAll long seed, @ForAll @IntRange(max = 4) int rows)
      throws IOException {
    var random = new Random(seed);
    float[] logits = new float[rows * SYMBOLS.length()];
    for (int i = 0; i < logits.length; i++) {
      logits[i] = 2 * random.nextFloat();
    }
    Posteriors posteriors = Posteriors.of(FloatBuffer.wrap(logits), SYMBOLS.length());
    Map<String, Double> expected = new HashMap<>();
    enumerate(logits, "", 1, expected);

    List<PrefixSearch.Hypothesis> found =
        PrefixSearch.search(posteriors, TokenList.parse("<blk> 0\na 1\nb 2", 3), Bias.NONE);

    assertThat(found).hasSize(expected.size());
    double previous = 0;
    for (PrefixSearch.Hypothesis one : found) {
      String text = one.prefix().steps().stream().map(Prefix::added).collect(Collectors.joining());
      assertThat(Math.exp(one.logProbability())).isCloseTo(expected.get(text), within(1e-6));
      assertThat(one.logProbability()).isLessThanOrEqualTo(previous);
      previous = one.logProbability();
    }
  }

  private static void enumerate(
      float[] logits, String path, double probability, Map<String, Double> texts) {
    int row = path.length() * SYMBOLS.length();
    if (row == logits.length) {
      texts.merge(path.replaceAll("(.)\\1+", "$1").replace("_", ""), probability, Double::sum);
      return;
    }
    double sum = Math.exp(logits[row]) + Math.exp(logits[row + 1]) + Math.exp(logits[row + 2]);
    for (int token = 0; token < SYMBOLS.length(); token++) {
      double step = Math.exp(logits[row + token]) / sum;
      enumerate(logits, path + SYMBOLS.charAt(token), probability * step, texts);
    }
  }
}
