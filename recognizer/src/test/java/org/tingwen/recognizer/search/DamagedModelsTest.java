package org.tingwen.recognizer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tingwen.recognizer.acoustic.AcousticModel;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.PhraseScorer;
import org.tingwen.recognizer.language.ClassModel;
import org.tingwen.recognizer.language.FourGrams;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.partition.PartitionModel;
import org.tingwen.recognizer.partition.Partitioner;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.Damage;
import org.tingwen.recognizer.support.FullGaussianModel;
import org.tingwen.recognizer.support.OnnxWriter;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.StandIn;

/**
 * A model file that is damaged under a valid checksum is either refused when it is read, or can be
 * used. The files are tiny, so that much of the damage hits their structure.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedModelsTest {
  private static final float[] SOUND = Signals.tone(200, 0.1, Signals.RATE);

  private final ToyWorld world = new ToyWorld(1);

  private static void damage(byte[] whole, int tries, ModelFolder.Parser<?> readAndUse)
      throws IOException {
    readAndUse.parse(whole);
    int refusals = 0;
    for (int seed = 0; seed < tries; seed++) {
      try {
        readAndUse.parse(Damage.underChecksum(whole, seed));
      } catch (IOException refused) {
        assertThat(refused.getMessage()).isNotBlank().doesNotContain("Exception");
        refusals++;
      } catch (RuntimeException e) {
        throw new AssertionError("with seed " + seed, e);
      }
    }
    assertThat(refusals).isGreaterThan(tries / 3);
  }

  @Test
  void lexicon() throws IOException {
    Lexicon larger = world.lexicon.with(Map.of("<t>", List.of(ToyWorld.way(0, ToyWorld.MA))));
    damage(
        larger.toBytes(),
        5000,
        bytes -> {
          Lexicon lexicon = Lexicon.parse(bytes);
          assertThat(lexicon.numbers()).hasSize(lexicon.size()).doesNotContainKey("");
          return lexicon.newWords();
        });
  }

  @Test
  void languageModel() throws IOException {
    damage(
        world.trigram.toBytes(),
        5000,
        bytes -> {
          NGramModel model = NGramModel.parse(bytes);
          int size = model.vocabularySize();
          for (int i = 0; i < size * size * size; i++) {
            assertThat(model.logProbability(i / size / size, i / size % size, i % size)).isFinite();
          }
          return NGramModel.of(model.tables());
        });
  }

  @Test
  void fourGrams() throws IOException {
    var model =
        new FourGrams(
            new long[] {5, 1L << 43},
            new int[] {0, 2, 3},
            new int[] {2, 4, 3},
            new float[] {0.2f, 0.3f, 0.5f});
    damage(
        model.toBytes(),
        2000,
        bytes -> assertThat(FourGrams.parse(bytes).probability(5, 4, 0.1)).isPositive().isFinite());
  }

  @Test
  void classModel() throws IOException {
    var model = new ClassModel(new int[] {0, 1, 3, 3, 6}, new float[5], world.trigram);
    damage(
        model.toBytes(),
        2000,
        bytes -> {
          ClassModel read = ClassModel.parse(bytes);
          for (int word = 0; word < read.vocabularySize(); word++) {
            assertThat(read.probability(0, word, word)).isFinite();
          }
          return read;
        });
  }

  @Test
  void confidenceModel() throws IOException {
    damage(
        new ConfidenceModel(new float[ConfidenceModel.FEATURES]).toBytes(),
        2000,
        bytes ->
            assertThat(
                    ConfidenceModel.parse(bytes)
                        .probability(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}))
                .isBetween(0.0, 1.0));
  }

  @Test
  void gaussianModel() throws IOException {
    damage(
        FullGaussianModel.of(world.tying).toBytes(),
        2000,
        bytes -> {
          GaussianModel model =
              GaussianModel.parse(bytes).withAll(one -> one.under(FullGaussianModel.SHIFTED));
          float[][] features = model.frontEnd().features(SOUND);
          var scorer =
              new PhraseScorer(Objects.requireNonNullElse(model.rescoring(), model.search()));
          return world
              .decoder(model.tying(), ToyWorld.UNPRUNED)
              .decode(model.search().score(features), false, scorer.scores(features)::of);
        });
  }

  @Test
  void partitioner() throws IOException {
    int[] dimensions = {25, 25, 25, 25, 4, 4, 1, 1};
    damage(
        new PartitionModel(label -> mixture(dimensions[label.ordinal()])).toBytes(),
        1000,
        bytes ->
            new Partitioner(
                    PartitionModel.parse(bytes),
                    (samples, offset, length) -> {
                      System.arraycopy(SOUND, 0, samples, offset, SOUND.length);
                      return SOUND.length;
                    })
                .next());
  }

  @Test
  void neuralModel() throws IOException {
    var onnx = new OnnxWriter();
    int width = NeuralFeatures.STACK * NeuralFeatures.WIDTH;
    int senones = world.tying.senoneCount();
    String input = onnx.input(NeuralModel.INPUT, OnnxWriter.FLOAT, "T", width);
    String weights = StandIn.gaussian(onnx, new Random(1), 1, width, senones);
    onnx.output("scores", onnx.node("MatMul", input, weights), OnnxWriter.FLOAT, "T", "V");
    Map.Entry<String, String> tying =
        List.copyOf(NeuralModel.metadata(world.tying).entrySet()).get(0);

    damage(onnx.toBytes(Map.ofEntries(tying)), 200, bytes -> use(NeuralModel.parse(bytes)));
    damage(
        Base64.getDecoder().decode(tying.getValue()),
        200,
        bytes -> {
          String encoded = Base64.getEncoder().encodeToString(bytes);
          return use(NeuralModel.parse(onnx.toBytes(Map.of(tying.getKey(), encoded))));
        });
  }

  private List<HeardWord> use(AcousticModel model) {
    try (model) {
      return world
          .decoder(model.tying(), ToyWorld.UNPRUNED)
          .decode(model.score(SOUND), false)
          .words();
    }
  }

  private static Mixture mixture(int dimensions) {
    float[][] ones = new float[1][dimensions];
    Arrays.fill(ones[0], 1);
    return new Mixture(new float[] {1}, ones, ones);
  }
}
