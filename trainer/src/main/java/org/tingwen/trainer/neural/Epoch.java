package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Future;
import java.util.function.DoubleUnaryOperator;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.trainer.augment.AlignedSpeech;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.augment.Splicing;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.Optimizer;
import org.tingwen.trainer.network.Pass;

/** One pass over the examples, each freshly augmented, with an update after every batch. */
final class Epoch {
  /** Utterances are joined into runs of about 15 s, which makes matrix products efficient. */
  private static final int RUN_SYLLABLES = 60;

  private static final int RUNS_A_BATCH = 6;

  /** A run is padded to a multiple of so many frames, so that the same shapes recur. */
  private static final int PADDING = 32;

  /** One run in so many also gets music or noise alone. */
  private static final int RUNS_A_NON_SPEECH = 5;

  private static final double TOLERANCE = 5;

  /** Examples for one forward pass, and the seed of all that is random about them. */
  private record Run(List<AlignedExample> sources, long seed) {}

  /** A run after augmentation. */
  private record Prepared(List<AugmentedExample> examples, SplittableRandom random) {}

  private final StateTying tying;
  private final Layer network;
  private final Augmenter augmenter;
  private final Objective objective;
  private final List<List<Run>> batches = new ArrayList<>();

  Epoch(Checkpoint start, Augmenter augmenter) {
    this.tying = start.targets().tying();
    this.network = start.network().forTraining();
    this.augmenter = augmenter;
    this.objective = new Objective(start.targets().denominator(), TOLERANCE);
    var random = new Random(((long) start.learner() << 20) + start.epochs());
    List<Run> runs = runs(new ArrayList<>(start.targets().examples()), random);
    for (int first = 0; first < runs.size(); first += RUNS_A_BATCH) {
      batches.add(runs.subList(first, Math.min(runs.size(), first + RUNS_A_BATCH)));
    }
  }

  private static List<Run> runs(List<AlignedExample> sources, Random random) {
    Collections.shuffle(sources, random);
    sources.removeIf(source -> random.nextDouble() >= source.example().share());
    List<Run> runs = new ArrayList<>();
    int first = 0;
    int syllables = 0;
    for (int i = 0; i < sources.size(); i++) {
      syllables += sources.get(i).alignment().syllables().size();
      if (syllables >= RUN_SYLLABLES || i == sources.size() - 1) {
        runs.add(new Run(sources.subList(first, i + 1), random.nextLong()));
        first = i + 1;
        syllables = 0;
      }
    }
    return runs;
  }

  /** The learning rate is a function of the share of this epoch that is done. */
  Objective.Loss run(List<Optimizer> optimizers, DoubleUnaryOperator rate) throws IOException {
    try (Workers workers = Workers.forAllCores()) {
      Objective.Loss loss = Objective.Loss.NONE;
      List<Future<Prepared>> upcoming = workers.submit(batches.get(0), this::prepare);
      for (int batch = 0; batch < batches.size(); batch++) {
        List<Future<Objective.Loss>> learning =
            workers.submit(Workers.results(upcoming), this::learn);
        // Queued behind the long jobs, these short ones occupy a core that finishes early.
        upcoming =
            workers.submit(
                batch + 1 < batches.size() ? batches.get(batch + 1) : List.of(), this::prepare);
        loss = Workers.results(learning).stream().reduce(loss, Objective.Loss::plus);
        Optimizer.stepAll(optimizers, rate.applyAsDouble((batch + 0.5) / batches.size()), workers);
      }
      return loss;
    }
  }

  private Prepared prepare(Run run) throws IOException {
    var random = new SplittableRandom(run.seed);
    List<AugmentedExample> examples = new ArrayList<>();
    float[] otherVoice = {};
    for (AlignedExample source : run.sources) {
      AlignedSpeech speech = spliced(source, random);
      if (!speech.syllables().isEmpty()) {
        AlignedSpeech varied = augmenter.vary(speech, otherVoice, random);
        examples.add(AugmentedExample.ofSpeech(varied, tying, random));
        otherVoice = speech.samples();
      }
    }
    examples.removeIf(example -> example.rows().length < example.spans().size());
    if (examples.isEmpty() || random.nextInt(RUNS_A_NON_SPEECH) == 0) {
      examples.add(AugmentedExample.ofNonSpeech(augmenter, random));
    }
    return new Prepared(examples, random);
  }

  private static AlignedSpeech spliced(AlignedExample source, SplittableRandom random)
      throws IOException {
    Example example = source.example();
    var whole = new AlignedSpeech(example.samples(), source.alignment().syllables());
    return Splicing.rearrange(whole, i -> !example.doubtful().contains(i), random);
  }

  private Objective.Loss learn(Prepared run) {
    List<float[]> input = new ArrayList<>();
    for (AugmentedExample example : run.examples) {
      Collections.addAll(input, example.rows());
    }
    while (input.size() % PADDING != 0) {
      input.add(new float[input.get(0).length]);
    }
    Layer.Activation activation =
        network.forward(input.toArray(float[][]::new), new Pass(List.of(input.size()), run.random));
    float[][] outputs = activation.output();
    float[][] gradient = new float[outputs.length][outputs[0].length];
    Objective.Loss loss = Objective.Loss.NONE;
    int start = 0;
    for (AugmentedExample example : run.examples) {
      int end = start + example.rows().length;
      loss =
          loss.plus(
              objective.evaluate(
                  example.spans(),
                  Arrays.copyOfRange(outputs, start, end),
                  Arrays.copyOfRange(gradient, start, end)));
      start = end;
    }
    activation.backward(gradient);
    return loss;
  }
}
