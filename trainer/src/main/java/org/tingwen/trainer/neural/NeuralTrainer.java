package org.tingwen.trainer.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.store.AtomicFiles;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.network.Optimizer;

/**
 * Trains networks one after another, each for a number of epochs, and saves after every epoch so
 * that a stopped run resumes.
 */
public final class NeuralTrainer {
  private static final String CHECKPOINT = "checkpoint.bin";
  private static final double PEAK_RATE = 2.5e-3;

  /** A network that is being adapted takes smaller steps. */
  private static final double ADAPTATION_RATE = 1e-3;

  /** It then goes at least this share of the way back, which restores much of what it forgot. */
  private static final double LEAST_RETREAT = 0.25;

  /** After this many seconds of speech it goes half of the way, and after less, further. */
  private static final double EVEN_SECONDS = 2 * 3600;

  private static final double WARM_UP_EPOCHS = 0.3;

  /** The network replaces the Gaussian alignments by its own after this share of the epochs. */
  private static final double REALIGNMENT = 0.4;

  /** What the network learns from. */
  public record Material(List<Example> examples, Sounds sounds) {}

  private final Path folder;
  private final int epochs;
  private final Consumer<String> log;

  /** The folder receives the checkpoint and, after every epoch, the model so far. */
  public NeuralTrainer(Path folder, int epochs, Consumer<String> log) {
    this.folder = folder;
    this.epochs = epochs;
    this.log = log;
  }

  /** Trains new networks, the first of them at first on the alignments of a Gaussian model. */
  public void train(GaussianModel teacher, int networks, Material material) throws IOException {
    if (!isStarted()) {
      NeuralTargets targets = NeuralTargets.from(teacher, material.examples());
      log.accept(
          targets.tying().senoneCount() + " senones, " + targets.examples().size() + " clips");
      save(new Checkpoint(0, 0, targets, new Ensemble(targets.tying(), List.of()).grownTo(1)));
    }
    run(material, networks, PEAK_RATE, (int) (REALIGNMENT * epochs));
  }

  /**
   * Goes on from a model file, on its own alignments and at the full rate. If it has fewer networks
   * than are wanted, those stay as they are and the missing ones are trained; else each goes on.
   */
  public void train(byte[] onnx, int networks, Material material) throws IOException {
    start(onnx, networks, material);
    run(material, networks, PEAK_RATE, 0);
  }

  /** Adapts the networks of a model file to a little speech, and returns the new file. */
  public byte[] adapt(byte[] onnx, Material material) throws IOException {
    start(onnx, 1, material);
    Checkpoint end = run(material, 1, ADAPTATION_RATE, 0);
    double seconds = material.examples().stream().mapToDouble(Example::seconds).sum();
    float retreat = (float) Math.max(LEAST_RETREAT, EVEN_SECONDS / (EVEN_SECONDS + seconds));
    List<AcousticNetwork> before = restored(onnx, end.targets()).networks();
    for (int i = 0; i < before.size(); i++) {
      end.ensemble().networks().get(i).moveTowards(before.get(i), retreat);
    }
    return end.toOnnx();
  }

  /** A model file without its further networks, to measure what they gain; none if it has none. */
  public static Optional<byte[]> firstNetworkOf(byte[] onnx) throws IOException {
    return Ensemble.firstOf(onnx);
  }

  private void start(byte[] onnx, int networks, Material material) throws IOException {
    if (!isStarted()) {
      try (NeuralModel model = NeuralModel.parse(onnx)) {
        NeuralTargets targets = NeuralTargets.from(model, material.examples());
        if (targets.examples().isEmpty()) {
          throw new IOException("none of the words could be aligned with the audio");
        }
        Ensemble given = restored(onnx, targets);
        int learner = given.networks().size() < networks ? given.networks().size() : 0;
        save(new Checkpoint(learner, 0, targets, given.grownTo(learner + 1)));
      }
    }
  }

  private static Ensemble restored(byte[] onnx, NeuralTargets targets) throws IOException {
    return Ensemble.restored(onnx, targets.tying(), targets.logPriors());
  }

  private boolean isStarted() {
    return Files.exists(folder.resolve(CHECKPOINT));
  }

  /**
   * Goes on from the checkpoint until the last network, of at least so many, has had its epochs.
   * The first network realigns after the given epoch; 0 for never.
   */
  private Checkpoint run(Material material, int networks, double peakRate, int realignment)
      throws IOException {
    Checkpoint state =
        ModelFolder.at(folder)
            .read(CHECKPOINT, bytes -> Checkpoint.parse(bytes, material.examples()));
    var augmenter = new Augmenter(material.sounds());
    int count = Math.max(networks, state.ensemble().networks().size());
    for (int learner = state.learner(); learner < count; learner++) {
      if (learner > state.learner()) {
        state = new Checkpoint(learner, 0, state.targets(), state.ensemble().grownTo(learner + 1));
      }
      if (count > 1) {
        log.accept("network " + (learner + 1) + " of " + count);
      }
      state = learn(state, augmenter, peakRate, learner == 0 ? realignment : 0);
    }
    return state;
  }

  private Checkpoint learn(Checkpoint start, Augmenter augmenter, double peakRate, int realignment)
      throws IOException {
    Checkpoint state = start;
    List<Optimizer> optimizers =
        state.network().forTraining().parameters().stream().map(Optimizer::new).toList();
    while (state.epochs() < epochs) {
      int done = state.epochs();
      Objective.Loss loss =
          new Epoch(state, augmenter)
              .run(optimizers, share -> peakRate * shareOfPeak(done + share));
      log.accept(
          String.format(
              Locale.ROOT,
              "epoch %d of %d: loss %.3f, cross-entropy %.3f a frame",
              done + 1,
              epochs,
              loss.total() / (double) loss.frames(),
              loss.crossEntropy() / (double) loss.frames()));
      NeuralTargets targets = state.targets();
      if (done + 1 == realignment) {
        try (NeuralModel model = NeuralModel.parse(state.toOnnx())) {
          targets = targets.realigned(model);
        }
      }
      state = save(new Checkpoint(state.learner(), done + 1, targets, state.ensemble()));
    }
    return state;
  }

  private Checkpoint save(Checkpoint state) throws IOException {
    AtomicFiles.write(folder.resolve(ModelFolder.NEURAL), state.toOnnx());
    AtomicFiles.write(folder.resolve(CHECKPOINT), state.toBytes());
    return state;
  }

  private double shareOfPeak(double epoch) {
    return Optimizer.shareOfPeakRate(epoch / epochs, WARM_UP_EPOCHS / epochs);
  }
}
