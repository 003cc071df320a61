package org.tingwen.recognizer.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.store.ModelFormat;

class ConfidenceModelTest {
  @Test
  void theFirstFormatGivesTheLaterFeaturesNoWeight() throws IOException {
    float[] weights = {1, 0, 0, 0, 0, 0, 0, 2};
    byte[] stored = new ModelFormat("confidence model", 1).encode(out -> out.floats(weights));

    double[] features = {1, 5, 5, 5, 5, 5, 5, -0.5, 9, 9};

    assertThat(ConfidenceModel.parse(stored).probability(features)).isCloseTo(0.5, within(1e-9));
  }
}
