package org.tingwen.trainer.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.trainer.network.Convolution;
import org.tingwen.trainer.network.Dropout;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.Linear;
import org.tingwen.trainer.network.Optimizer;
import org.tingwen.trainer.network.Parameter;
import org.tingwen.trainer.network.Pass;
import org.tingwen.trainer.network.Patches;
import org.tingwen.trainer.network.Rows;

class NetworkTest {
  private static final StateTying TYING =
      new StateTying(
          1,
          Map.of(
              Syllable.parse("ba1"),
              new int[] {1, 2, 3},
              Syllable.parse("bi1"),
              new int[] {1, 4, 5}));
  private static final DenominatorGraph DENOMINATOR =
      new DenominatorGraph(TYING, Map.of(Syllable.parse("ba1"), 3.0), 2);
  private static final List<Span> SPANS =
      List.of(
          new Span(0, 0, 6),
          new Span(1, 6, 9),
          new Span(2, 9, 15),
          new Span(3, 15, 24),
          new Span(0, 24, 30));

  private final Random random = new Random(1);

  private float[][] noise(int height, int width) {
    float[][] rows = new float[height][width];
    disturb(rows, 1);
    return rows;
  }

  private void disturb(float[][] rows, double spread) {
    for (float[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        row[i] += (float) (spread * random.nextGaussian());
      }
    }
  }

  private static double dot(float[][] left, float[][] right) {
    return IntStream.range(0, left.length)
        .mapToDouble(
            row ->
                IntStream.range(0, left[row].length)
                    .mapToDouble(i -> (double) left[row][i] * right[row][i])
                    .sum())
        .sum();
  }

  private static void move(float[][] values, float[][] direction, double distance) {
    for (int row = 0; row < values.length; row++) {
      Frames.addScaled(values[row], direction[row], (float) distance);
    }
  }

  /** Compares slopes along a direction that is half the gradient's own and half random. */
  private void assertGradient(float[][] values, float[][] gradient, DoubleSupplier loss) {
    float[][] direction = noise(values.length, values[0].length);
    double norm = Math.sqrt(dot(gradient, gradient));
    move(direction, gradient, Math.sqrt(dot(direction, direction)) / norm);
    double slope = dot(direction, gradient);
    double step = 0.005 / slope;
    move(values, direction, step);
    double above = loss.getAsDouble();
    move(values, direction, -2 * step);
    double below = loss.getAsDouble();
    move(values, direction, step);

    assertThat((above - below) / (2 * step) / slope).isCloseTo(1, within(0.02));
  }

  private AcousticNetwork network(Architecture architecture) {
    var network = new AcousticNetwork(architecture, TYING.senoneCount(), 0);
    network.forTraining().parameters().forEach(parameter -> disturb(parameter.values(), 0.03));
    return network;
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void everyParametersGradientEqualsItsFiniteDifference(Architecture architecture) {
    Layer network = network(architecture).forTraining();
    float[][] input = noise(10, NeuralFeatures.STACK * NeuralFeatures.WIDTH);
    // With no tolerance the frame head's targets are fixed, as its gradient takes them to be.
    var objective = new Objective(DENOMINATOR, 0);
    Layer.Activation activation = network.forward(input, Pass.inference(input.length));
    float[][] gradient = new float[10][12];
    objective.evaluate(SPANS, activation.output(), gradient);

    activation.backward(gradient);

    DoubleSupplier loss =
        () ->
            objective
                .evaluate(
                    SPANS,
                    network.forward(input, Pass.inference(input.length)).output(),
                    new float[10][12])
                .total();
    for (Parameter parameter : network.parameters()) {
      assertGradient(parameter.values(), parameter.gradient(), loss);
    }
  }

  @Test
  void aConvolutionsGradientsHoldAcrossItsBatchesOfFrames() {
    int[] overlapping = {0, 1, 6, 7, 8, 9, 12, 13, 2, 3, 8, 9, 10, 11, 12, 13};
    Layer layer = Convolution.hidden(new Patches(overlapping), Linear.hidden(2, 8, 3, 1, random));
    float[][] input = noise(70, 6);
    float[][] weights = noise(70, 6);

    float[][] ofInput = layer.forward(input, Pass.inference(70)).backward(weights);

    DoubleSupplier loss = () -> dot(layer.forward(input, Pass.inference(70)).output(), weights);
    assertGradient(input, ofInput, loss);
    for (Parameter parameter : layer.parameters()) {
      assertGradient(parameter.values(), parameter.gradient(), loss);
    }
  }

  @Test
  void dropoutSilencesTheSameUnitsBothWaysAndOnlyInTraining() {
    Layer dropout = new Dropout(500, 0.2, new Random(1));
    Layer.Activation training =
        dropout.forward(ones(), new Pass(List.of(20), new SplittableRandom(1)));

    assertThat(training.backward(ones())).isDeepEqualTo(training.output());
    assertThat(training.output()[0]).containsOnly(0, 1.25f).isNotEqualTo(training.output()[1]);
    assertThat(dot(training.output(), ones())).isCloseTo(10_000, within(300.0));
    assertThat(dropout.forward(ones(), Pass.inference(20)).output()).isDeepEqualTo(ones());
  }

  private static float[][] ones() {
    float[][] ones = new float[20][500];
    Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
    return ones;
  }

  @Test
  void theOccupanciesOfBothPathSetsAreTheirGradients() {
    float[][] scores = noise(10, 6);
    float[][] numerator = new float[10][6];
    float[][] denominator = new float[10][6];

    NumeratorGraph.sum(
        SPANS, 5, scores, (t, senone, probability) -> numerator[t][senone] += probability);
    DENOMINATOR.sum(scores, denominator);

    assertGradient(
        scores,
        numerator,
        () -> NumeratorGraph.sum(SPANS, 5, scores, (t, senone, probability) -> {}));
    assertGradient(scores, denominator, () -> DENOMINATOR.sum(scores, new float[10][6]));
    assertThat(numerator[1][1]).as("a boundary may move").isPositive();
  }

  @Test
  void theFastSoftmaxIsCloseToTheExactOne() {
    float[] row = {0.3f, -7, 12, 11.5f, -15};
    double[] exact = IntStream.range(0, row.length).mapToDouble(i -> Math.exp(row[i])).toArray();
    double sum = Arrays.stream(exact).sum();
    assertThat(Rows.softmax(row)).isCloseTo(Math.log(sum), within(1e-5));
    for (int i = 0; i < row.length; i++) {
      assertThat(row[i] * sum / exact[i]).isCloseTo(1, within(1e-3));
    }
  }

  @Test
  void aSyllableShorterThanItsStatesBorrowsFromBothNeighbours() {
    List<Span> squeezed =
        List.of(
            new Span(0, 0, 13),
            new Span(1, 13, 14),
            new Span(2, 14, 14),
            new Span(3, 14, 16),
            new Span(0, 16, 30));
    float[][] scores = noise(10, 6);
    assertThat(NumeratorGraph.sum(squeezed, 0, scores, (t, senone, share) -> {})).isInfinite();
    List<Span> spread = Span.spread(squeezed, 10);
    assertThat(NumeratorGraph.sum(spread, 0, scores, (t, senone, share) -> {})).isFinite();
    assertThat(spread).extracting(Span::start).containsExactly(0.0, 10.0, 13.0, 16.0, 19.0);
    assertThat(Span.spread(SPANS, 10)).isEqualTo(SPANS);
  }

  @Test
  void anUtteranceTooShortForItsSenonesTeachesNothing() {
    float[][] gradient = new float[3][12];

    assertThat(new Objective(DENOMINATOR, 5).evaluate(SPANS, noise(3, 12), gradient).frames())
        .isZero();
    assertThat(gradient).isDeepEqualTo(new float[3][12]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40})
  void theOnnxModelGivesTheMeanOfTheTrainersScores(int frames) throws IOException {
    List<AcousticNetwork> networks = Stream.of(Architecture.values()).map(this::network).toList();
    float[] logPriors = {-1, -2, -3, -2, -4, -3};
    float[][] input = noise(frames, NeuralFeatures.STACK * NeuralFeatures.WIDTH);
    float[][] expected = new float[frames][logPriors.length];
    for (AcousticNetwork network : networks) {
      Layer merged = network.forRecognition(logPriors);
      move(expected, merged.forward(input, Pass.inference(frames)).output(), 1.0 / networks.size());
    }

    try (NeuralModel model = NeuralModel.parse(new Ensemble(TYING, networks).toOnnx(logPriors))) {
      float[][] error = model.score(input);
      move(error, expected, -1);

      assertThat(Math.sqrt(dot(error, error) / dot(expected, expected)))
          .as("what 8 bits lose")
          .isLessThan(0.04);
      assertThat(model.tying().senones(Syllable.parse("bi1"))).containsExactly(1, 4, 5);
    }
  }

  @Test
  void theFirstNetworkOfAFileScoresAsItDidAlone() throws IOException {
    List<AcousticNetwork> networks = Stream.of(Architecture.values()).map(this::network).toList();
    float[] logPriors = {-1, -2, -3, -2, -4, -3};
    byte[] single = new Ensemble(TYING, networks.subList(0, 1)).toOnnx(logPriors);
    byte[] both = new Ensemble(TYING, networks).toOnnx(logPriors);
    float[][] input = noise(5, NeuralFeatures.STACK * NeuralFeatures.WIDTH);

    try (NeuralModel alone = NeuralModel.parse(single);
        NeuralModel first = NeuralModel.parse(Ensemble.firstOf(both).orElseThrow())) {
      assertThat(first.score(input)[2]).containsExactly(alone.score(input)[2], within(0.05f));
    }
    assertThat(Ensemble.firstOf(single)).isEmpty();
  }

  @Test
  void theOptimizerLearnsAnUtterance() {
    Layer network =
        new AcousticNetwork(Architecture.LONG_CONTEXT, TYING.senoneCount(), 0).forTraining();
    List<Optimizer> optimizers = network.parameters().stream().map(Optimizer::new).toList();
    float[][] input = noise(10, NeuralFeatures.STACK * NeuralFeatures.WIDTH);
    List<Double> losses = new ArrayList<>();
    for (int step = 0; step < 6; step++) {
      Layer.Activation activation = network.forward(input, Pass.inference(input.length));
      float[][] gradient = new float[10][12];
      losses.add(
          new Objective(DENOMINATOR, 0)
              .evaluate(SPANS, activation.output(), gradient)
              .crossEntropy());
      activation.backward(gradient);
      optimizers.forEach(optimizer -> optimizer.step(0.003f));
    }

    assertThat(losses.get(5)).isLessThan(losses.get(0) / 2);
  }
}
