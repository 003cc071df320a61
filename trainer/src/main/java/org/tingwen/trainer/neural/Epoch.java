package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleUnaryOperator;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Parallel;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.Optimizer;

/** One pass over the examples, each freshly augmented, with an update after every batch. */
final class Epoch {
  /**
   * Utterances are joined into runs of about this length, which makes matrix products efficient.
   */
  private static final double RUN_SECONDS = 15;

  private static final int RUNS_A_BATCH = 6;

  /** One run in so many also gets music or noise alone. */
  private static final int RUNS_A_NON_SPEECH = 8;

  private static final double TOLERANCE = 5;

  /** Examples for one forward pass, and the seed of all that is random about them. */
  private record Run(List<AlignedExample> examples, long seed) {}

  /** A run after augmentation. */
  private record Prepared(List<Lesson> lessons, SplittableRandom random) {}

  private final StateTying tying;
  private final Layer network;
  private final Augmenter augmenter;
  private final Objective objective;
  private final List<List<Run>> batches = new ArrayList<>();

  Epoch(Checkpoint start, Augmenter augmenter) {
    this.tying = start.targets().tying();
    this.network = start.network().forTraining();
    this.augmenter = augmenter;
    this.objective = new Objective(start.targets().rivals(), TOLERANCE);
    List<Run> runs = runs(start.targets().examples(), new Random(start.epochs()));
    for (int first = 0; first < runs.size(); first += RUNS_A_BATCH) {
      batches.add(runs.subList(first, Math.min(runs.size(), first + RUNS_A_BATCH)));
    }
  }

  private static List<Run> runs(List<AlignedExample> examples, Random random) {
    List<AlignedExample> drawn = new ArrayList<>(examples);
    Collections.shuffle(drawn, random);
    drawn.removeIf(aligned -> random.nextDouble() >= aligned.example().share());
    List<Run> runs = new ArrayList<>();
    int first = 0;
    double seconds = 0;
    for (int i = 0; i < drawn.size(); i++) {
      seconds += drawn.get(i).example().seconds();
      if (seconds >= RUN_SECONDS || i == drawn.size() - 1) {
        runs.add(new Run(drawn.subList(first, i + 1), random.nextLong()));
        first = i + 1;
        seconds = 0;
      }
    }
    return runs;
  }

  /** The learning rate is a function of the share of this epoch that is done. */
  Objective.Loss run(List<Optimizer> optimizers, DoubleUnaryOperator rate) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      Objective.Loss loss = Objective.Loss.NONE;
      List<Future<Prepared>> upcoming = Parallel.submit(pool, batches.get(0), this::prepare);
      for (int batch = 0; batch < batches.size(); batch++) {
        List<Future<Objective.Loss>> learning =
            Parallel.submit(pool, Parallel.results(upcoming), this::learn);
        // Queued behind the long jobs, these short ones occupy a core that finishes early.
        upcoming =
            Parallel.submit(
                pool,
                batch + 1 < batches.size() ? batches.get(batch + 1) : List.of(),
                this::prepare);
        loss = Parallel.results(learning).stream().reduce(loss, Objective.Loss::plus);
        float step = (float) rate.applyAsDouble((batch + 0.5) / batches.size());
        Parallel.results(
            Parallel.submit(
                pool,
                optimizers,
                optimizer -> {
                  optimizer.step(step);
                  return optimizer;
                }));
      }
      return loss;
    } finally {
      pool.shutdownNow();
    }
  }

  private Prepared prepare(Run run) throws IOException {
    var random = new SplittableRandom(run.seed);
    List<Lesson> lessons = new ArrayList<>();
    for (AlignedExample example : run.examples) {
      lessons.add(Lesson.ofSpeech(example, tying, augmenter, random));
    }
    if (random.nextInt(RUNS_A_NON_SPEECH) == 0) {
      lessons.add(Lesson.ofNonSpeech(augmenter, random));
    }
    return new Prepared(lessons, random);
  }

  private Objective.Loss learn(Prepared run) {
    float[][] input =
        run.lessons.stream().flatMap(lesson -> Arrays.stream(lesson.rows)).toArray(float[][]::new);
    Layer.Activation activation = network.forward(input, run.random);
    float[][] outputs = activation.output();
    float[][] gradient = new float[outputs.length][outputs[0].length];
    Objective.Loss loss = Objective.Loss.NONE;
    int start = 0;
    for (Lesson lesson : run.lessons) {
      int end = start + lesson.rows.length;
      loss =
          loss.plus(
              objective.evaluate(
                  lesson.spans,
                  Arrays.copyOfRange(outputs, start, end),
                  Arrays.copyOfRange(gradient, start, end)));
      start = end;
    }
    activation.backward(gradient);
    return loss;
  }
}
