package org.tingwen.trainer.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.trainer.network.Linear;
import org.tingwen.trainer.network.OnnxWeights;

class RestoredNetworkTest {
  private static byte[] builtIn() throws IOException {
    return ModelFolder.builtIn().read(ModelFolder.NEURAL, bytes -> bytes);
  }

  @Test
  void theBuiltInNetworkScoresTheSameAfterItIsRestoredAndExported() throws IOException {
    assertRestores(builtIn());
  }

  /** Release 0.1.0 wrote the file: its whole network, with made-up weights that compress well. */
  @Test
  void soDoesTheSingleNetworkOfTheFirstRelease() throws IOException {
    try (var in = new GZIPInputStream(getClass().getResourceAsStream("format-1.onnx.gz"))) {
      assertRestores(in.readAllBytes());
    }
  }

  private static void assertRestores(byte[] onnx) throws IOException {
    var random = new Random(1);
    float[][] rows = new float[20][NeuralFeatures.STACK * NeuralFeatures.WIDTH];
    for (float[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) random.nextGaussian();
      }
    }
    try (NeuralModel original = NeuralModel.parse(onnx)) {
      float[] logPriors = new float[original.tying().senoneCount()];
      for (int i = 0; i < logPriors.length; i++) {
        logPriors[i] = -10 * random.nextFloat();
      }
      try (NeuralModel restored =
          NeuralModel.parse(
              Ensemble.restored(onnx, original.tying(), logPriors).toOnnx(logPriors))) {
        assertThat(Arrays.copyOf(restored.score(rows)[10], original.score(rows)[10].length))
            .containsExactly(original.score(rows)[10], within(0.05f));
      }
    }
  }

  @Test
  void aNetworkOfAnotherShapeIsRefused() {
    assertThatThrownBy(() -> OnnxWeights.restore(Linear.output(8, 8), builtIn()))
        .hasMessageContaining("not of the shape");
  }
}
