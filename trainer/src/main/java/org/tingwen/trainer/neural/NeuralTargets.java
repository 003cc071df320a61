package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.FrameScores;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Aligner;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.gaussian.ContextTrees;
import org.tingwen.trainer.gaussian.GaussianTrainer;

/** What the network learns from: alignments with three states to a syllable, and their senones. */
record NeuralTargets(StateTying tying, List<AlignedExample> examples) {
  private static final int SENONES = 900;

  /** The boundaries of a Gaussian syllable that remain: the INITIAL, and the FINAL's two halves. */
  private static final int[] KEPT_BOUNDARIES = {0, 3, 5, 7};

  /**
   * Merges the Gaussian model's states, which are too short for 30 ms frames, and ties them anew.
   */
  static NeuralTargets from(GaussianModel model, List<Example> examples) throws IOException {
    var trees = new ContextTrees(1, 2, model.frontEnd().dimensions());
    List<Optional<AlignedExample>> aligned =
        Workers.onAllCores(
            examples,
            example -> {
              float[][] features = model.frontEnd().features(example.samples());
              Optional<Alignment> merged =
                  GaussianTrainer.align(model.search(), example, features)
                      .map(AlignedExample::alignment)
                      .map(
                          fine ->
                              retimed(
                                  fine,
                                  fine.frames(),
                                  syllable -> Arrays.stream(KEPT_BOUNDARIES).map(syllable::start)));
              merged.ifPresent(alignment -> trees.add(features, alignment));
              return merged.map(alignment -> new AlignedExample(example, alignment));
            });
    return new NeuralTargets(
        trees.grow(SENONES), aligned.stream().flatMap(Optional::stream).toList());
  }

  /** Aligns examples by a network. Those that do not fit their audio are left out. */
  static NeuralTargets from(NeuralModel model, List<Example> examples) throws IOException {
    return new NeuralTargets(
        model.tying(),
        Workers.onAllCores(examples, example -> aligned(model, example)).stream()
            .flatMap(Optional::stream)
            .toList());
  }

  /** The network's own alignments, which choose readings and pauses better than the Gaussians'. */
  NeuralTargets realigned(NeuralModel model) throws IOException {
    return new NeuralTargets(
        tying, Workers.onAllCores(examples, old -> aligned(model, old.example()).orElse(old)));
  }

  private static Optional<AlignedExample> aligned(NeuralModel model, Example example)
      throws IOException {
    float[][] features = NeuralFeatures.extract(example.samples());
    float[][] scores = model.score(NeuralFeatures.stack(features));
    return Aligner.align(model.tying(), example.words(), scores.length, FrameScores.of(scores))
        .map(coarse -> retimed(coarse, features.length, NeuralTargets::inShortFrames))
        .map(alignment -> new AlignedExample(example, alignment));
  }

  private static IntStream inShortFrames(AlignedSyllable syllable) {
    return IntStream.rangeClosed(0, syllable.states())
        .map(state -> syllable.start(state) * NeuralFeatures.STACK);
  }

  private static Alignment retimed(
      Alignment alignment, int frames, Function<AlignedSyllable, IntStream> boundaries) {
    return new Alignment(
        frames,
        alignment.syllables().stream()
            .map(
                syllable ->
                    new AlignedSyllable(syllable.syllable(), boundaries.apply(syllable).toArray()))
            .toList(),
        alignment.score());
  }

  DenominatorGraph denominator() {
    Map<Syllable, Double> counts = new HashMap<>();
    double pauses = 1;
    for (AlignedExample aligned : examples) {
      double share = aligned.example().share();
      aligned
          .alignment()
          .syllables()
          .forEach(one -> counts.merge(one.syllable(), share, Double::sum));
      pauses +=
          share
              * (double) spans(aligned).filter(span -> span.senone() == StateTying.SILENCE).count();
    }
    return new DenominatorGraph(tying, counts, pauses);
  }

  /** The log of each senone's share of the frames. */
  float[] logPriors() {
    double[] frames = new double[tying.senoneCount()];
    Arrays.fill(frames, 10);
    for (AlignedExample aligned : examples) {
      spans(aligned)
          .forEach(
              span ->
                  frames[span.senone()] += aligned.example().share() * (span.end() - span.start()));
    }
    double total = Arrays.stream(frames).sum();
    float[] logPriors = new float[frames.length];
    for (int senone = 0; senone < frames.length; senone++) {
      logPriors[senone] = (float) Math.log(frames[senone] / total);
    }
    return logPriors;
  }

  private Stream<Span> spans(AlignedExample aligned) {
    return Span.of(aligned.alignment(), tying).stream();
  }
}
