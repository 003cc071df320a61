package org.tingwen.trainer.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.trainer.corpus.AlignedExample;

class CheckpointTest {
  private static final StateTying TYING =
      new StateTying(1, Map.of(Syllable.parse("ma1"), new int[] {1, 2, 3}));

  @Test
  void aRunOfTheFirstReleaseGoesOnWithItsOneNetwork() throws IOException {
    var network = new AcousticNetwork(Architecture.LONG_CONTEXT, TYING.senoneCount(), 7);
    byte[] first =
        new ModelFormat("training checkpoint", 1)
            .encode(
                out -> {
                  out.natural(5);
                  TYING.write(out);
                  out.bytes(AlignedExample.toBytes(List.of()));
                  network.forTraining().writeParameters(out);
                });
    var same =
        new Checkpoint(
            0, 5, new NeuralTargets(TYING, List.of()), new Ensemble(TYING, List.of(network)));

    assertThat(Checkpoint.parse(first, List.of()).toBytes()).isEqualTo(same.toBytes());
  }
}
