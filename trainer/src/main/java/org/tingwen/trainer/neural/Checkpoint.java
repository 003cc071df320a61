package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.List;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Example;

/** Where neural training stands after some epochs: all that a later run needs to go on. */
record Checkpoint(int epochs, NeuralTargets targets, AcousticNetwork network) {
  private static final ModelFormat FORMAT = new ModelFormat("training checkpoint", 1);

  byte[] toBytes() throws IOException {
    return FORMAT.encode(
        out -> {
          out.natural(epochs);
          targets.tying().write(out);
          out.bytes(AlignedExample.toBytes(targets.examples()));
          network.forTraining().writeParameters(out);
        });
  }

  static Checkpoint parse(byte[] bytes, List<Example> examples) throws IOException {
    return FORMAT.decode(
        bytes,
        in -> {
          int epochs = in.natural();
          var targets =
              new NeuralTargets(StateTying.read(in), AlignedExample.parse(in.bytes(), examples));
          var network = new AcousticNetwork(targets.tying());
          network.forTraining().readParameters(in);
          return new Checkpoint(epochs, targets, network);
        });
  }

  byte[] toOnnx() throws IOException {
    return network.toOnnx(targets.logPriors());
  }
}
