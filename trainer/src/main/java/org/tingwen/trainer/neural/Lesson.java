package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.corpus.AlignedExample;

/** An utterance as the network is shown it once: stacked features, and the senones in them. */
final class Lesson {
  /** How often the syllables are reordered. */
  private static final double SHUFFLE_RATE = 0.5;

  private static final int LONGEST_PIECE = 7;

  final float[][] rows;
  final List<Span> spans;

  Lesson(float[][] features, List<Span> spans) {
    this.rows = NeuralFeatures.stack(features);
    this.spans = spans;
  }

  static Lesson ofSpeech(
      AlignedExample aligned, StateTying tying, Augmenter augmenter, SplittableRandom random)
      throws IOException {
    float[][] features =
        NeuralFeatures.extract(augmenter.vary(aligned.example().samples(), random));
    double stretch = (double) features.length / aligned.alignment().frames();
    List<float[]> frames = new ArrayList<>();
    List<Span> spans = new ArrayList<>();
    for (List<Span> piece : pieces(trustedRuns(aligned, tying), random)) {
      int from = (int) Math.round(piece.get(0).start() * stretch);
      int to = (int) Math.round(piece.get(piece.size() - 1).end() * stretch);
      int shift = frames.size() - from;
      frames.addAll(Arrays.asList(features).subList(from, to));
      piece.forEach(
          span ->
              spans.add(
                  new Span(
                      span.senone(),
                      span.start() * stretch + shift,
                      span.end() * stretch + shift)));
    }
    features = frames.toArray(float[][]::new);
    Augmenter.mask(features, random);
    return new Lesson(features, spans);
  }

  static Lesson ofNonSpeech(Augmenter augmenter, SplittableRandom random) {
    int samples = random.nextInt(SampleSource.RATE / 2, 5 * SampleSource.RATE);
    float[][] features = NeuralFeatures.extract(augmenter.nonSpeech(samples, random));
    return new Lesson(features, List.of(new Span(StateTying.SILENCE, 0, features.length)));
  }

  /** The stretches between doubtful syllables, each a list of syllables. */
  private static List<List<List<Span>>> trustedRuns(AlignedExample aligned, StateTying tying) {
    List<List<Span>> groups = Span.bySyllable(aligned.alignment(), tying);
    int leadingPauses = groups.size() - aligned.alignment().syllables().size();
    List<List<List<Span>>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= groups.size(); end++) {
      if (end == groups.size() || aligned.example().doubtful().contains(end - leadingPauses)) {
        runs.add(groups.subList(start, end));
        start = end + 1;
      }
    }
    return runs;
  }

  /**
   * Runs of syllables, often in a new order. With so few sentences, the network would otherwise
   * learn them by heart instead of listening.
   */
  private static List<List<Span>> pieces(List<List<List<Span>>> runs, SplittableRandom random) {
    List<List<Span>> pieces = new ArrayList<>();
    for (List<List<Span>> syllables : runs) {
      int start = 0;
      while (start < syllables.size()) {
        int end = Math.min(syllables.size(), start + random.nextInt(2, LONGEST_PIECE + 1));
        pieces.add(syllables.subList(start, end).stream().flatMap(List::stream).toList());
        start = end;
      }
    }
    if (random.nextDouble() < SHUFFLE_RATE) {
      Collections.shuffle(pieces, new Random(random.nextLong()));
    }
    return pieces;
  }
}
