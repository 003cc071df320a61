package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Example;

/**
 * Where neural training stands: all that a later run needs to go on.
 *
 * @param learner the place in the ensemble of the network that is being trained
 * @param epochs how many that network has had
 */
record Checkpoint(int learner, int epochs, NeuralTargets targets, Ensemble ensemble) {
  /** Version 1 had one network, of the first architecture. */
  private static final ModelFormat FORMAT = new ModelFormat("training checkpoint", 2);

  AcousticNetwork network() {
    return ensemble.networks().get(learner);
  }

  byte[] toBytes() throws IOException {
    return FORMAT.encode(
        out -> {
          out.natural(epochs);
          targets.tying().write(out);
          out.bytes(AlignedExample.toBytes(targets.examples()));
          out.natural(learner);
          out.natural(ensemble.networks().size());
          for (AcousticNetwork network : ensemble.networks()) {
            out.string(network.architecture().name());
            network.forTraining().writeParameters(out);
          }
        });
  }

  static Checkpoint parse(byte[] bytes, List<Example> examples) throws IOException {
    return FORMAT.decode(
        bytes,
        in -> {
          int epochs = in.natural();
          StateTying tying = StateTying.read(in);
          var targets = new NeuralTargets(tying, AlignedExample.parse(in.bytes(), examples));
          boolean single = in.version() == 1;
          int learner = single ? 0 : in.natural();
          List<AcousticNetwork> networks = new ArrayList<>();
          for (int left = single ? 1 : in.natural(); left > 0; left--) {
            Architecture kind =
                single ? Architecture.LONG_CONTEXT : Architecture.named(in.string());
            var network = new AcousticNetwork(kind, tying.senoneCount(), 0);
            network.forTraining().readParameters(in);
            networks.add(network);
          }
          return new Checkpoint(learner, epochs, targets, new Ensemble(tying, networks));
        });
  }

  byte[] toOnnx() throws IOException {
    return ensemble.toOnnx(targets.logPriors());
  }
}
