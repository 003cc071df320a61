package org.tingwen.trainer.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.tingwen.recognizer.acoustic.GaussianModel;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.network.Optimizer;

/** Trains the network for a number of epochs, saving after each so that a stopped run resumes. */
public final class NeuralTrainer {
  private static final String CHECKPOINT = "checkpoint.bin";
  private static final double PEAK_RATE = 2.5e-3;
  private static final double WARM_UP_EPOCHS = 0.3;

  /** The rate falls to zero in a straight line over this last share of the epochs. */
  private static final double COOLING = 0.65;

  /** The network replaces the Gaussian alignments by its own after this share of the epochs. */
  private static final double REALIGNMENT = 0.4;

  private final Path folder;
  private final int epochs;
  private final Consumer<String> log;

  /** The folder receives the checkpoint and, after every epoch, the model so far. */
  public NeuralTrainer(Path folder, int epochs, Consumer<String> log) {
    this.folder = folder;
    this.epochs = epochs;
    this.log = log;
  }

  public void train(GaussianModel teacher, List<Example> examples, Sounds sounds)
      throws IOException {
    Checkpoint state = resume(teacher, examples);
    var augmenter = new Augmenter(sounds);
    List<Optimizer> optimizers =
        state.network().forTraining().parameters().stream().map(Optimizer::new).toList();
    while (state.epochs() < epochs) {
      int done = state.epochs();
      Objective.Loss loss =
          new Epoch(state, augmenter).run(optimizers, share -> rate(done + share));
      log.accept(
          String.format(
              Locale.ROOT,
              "epoch %d of %d: loss %.3f, cross-entropy %.3f a frame",
              done + 1,
              epochs,
              loss.total() / (double) loss.frames(),
              loss.crossEntropy() / (double) loss.frames()));
      NeuralTargets targets = state.targets();
      if (done + 1 == (int) (REALIGNMENT * epochs)) {
        try (NeuralModel model = NeuralModel.parse(state.toOnnx())) {
          targets = targets.realigned(model);
        }
      }
      state = save(new Checkpoint(done + 1, targets, state.network()));
    }
  }

  private Checkpoint resume(GaussianModel teacher, List<Example> examples) throws IOException {
    if (Files.exists(folder.resolve(CHECKPOINT))) {
      return ModelFolder.at(folder).read(CHECKPOINT, bytes -> Checkpoint.parse(bytes, examples));
    }
    NeuralTargets targets = NeuralTargets.from(teacher, examples);
    log.accept(targets.tying().senoneCount() + " senones, " + targets.examples().size() + " clips");
    return save(new Checkpoint(0, targets, new AcousticNetwork(targets.tying())));
  }

  private Checkpoint save(Checkpoint state) throws IOException {
    ModelFormat.save(folder.resolve(ModelFolder.NEURAL), state.toOnnx());
    ModelFormat.save(folder.resolve(CHECKPOINT), state.toBytes());
    return state;
  }

  private double rate(double epoch) {
    return PEAK_RATE
        * Math.min(1, Math.min(epoch / WARM_UP_EPOCHS, (1 - epoch / epochs) / COOLING));
  }
}
