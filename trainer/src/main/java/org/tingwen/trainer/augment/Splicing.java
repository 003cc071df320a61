package org.tingwen.trainer.augment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.features.Frames;

/**
 * Cuts an utterance at its syllables and joins it again. Pauses are shortened, since silence is a
 * third of read speech and teaches little. Runs of syllables are often reordered: with so few
 * sentences, the network would otherwise learn them by heart instead of listening.
 */
public final class Splicing {
  private static final double SHUFFLE_RATE = 0.5;
  private static final int LONGEST_RUN = 7;

  /** The samples over which one side of a join fades into the other. */
  private static final int CROSS_FADE = 96;

  /** A syllable with some of the pause on either side, from one frame up to another. */
  private record Cut(AlignedSyllable syllable, int from, int to) {}

  private Splicing() {}

  /** Keeps the syllables whose positions pass the test. */
  public static AlignedSpeech rearrange(
      AlignedSpeech speech, IntPredicate keeps, SplittableRandom random) {
    List<List<Cut>> runs = new ArrayList<>();
    int innerMargin = random.nextInt(3) == 0 ? 3 : random.nextInt(6, 25);
    int outerMargin = random.nextInt(8) == 0 ? 80 : random.nextInt(8, 32);
    int left = 0;
    for (int i = 0; i < speech.syllables().size(); i++) {
      if (!keeps.test(i)) {
        left = 0;
        continue;
      }
      if (left == 0) {
        runs.add(new ArrayList<>());
        left = random.nextInt(2, LONGEST_RUN + 1);
      }
      runs.get(runs.size() - 1).add(cut(speech, i, innerMargin, outerMargin));
      left--;
    }
    if (random.nextDouble() < SHUFFLE_RATE) {
      Collections.shuffle(runs, new Random(random.nextLong()));
    }
    return join(speech.samples(), runs.stream().flatMap(List::stream).toList());
  }

  /** Neighbours share the pause between them, so their cuts abut unless it is long. */
  private static Cut cut(AlignedSpeech speech, int i, int innerMargin, int outerMargin) {
    List<AlignedSyllable> all = speech.syllables();
    int start = all.get(i).start(0);
    int end = all.get(i).end();
    int from =
        i == 0
            ? Math.max(0, start - outerMargin)
            : Math.max((all.get(i - 1).end() + start) / 2, start - innerMargin);
    int to =
        i + 1 == all.size()
            ? Math.min(speech.frames(), end + outerMargin)
            : Math.min((end + all.get(i + 1).start(0)) / 2, end + innerMargin);
    return new Cut(all.get(i), from, to);
  }

  private static AlignedSpeech join(float[] source, List<Cut> cuts) {
    float[] joined = new float[Frames.STEP * cuts.stream().mapToInt(c -> c.to - c.from).sum()];
    List<AlignedSyllable> syllables = new ArrayList<>();
    int frames = 0;
    int cutOff = source.length;
    for (Cut cut : cuts) {
      int at = frames * Frames.STEP;
      int length = (cut.to - cut.from) * Frames.STEP;
      System.arraycopy(source, cut.from * Frames.STEP, joined, at, length);
      for (int i = 0; i < Math.min(CROSS_FADE, Math.min(length, source.length - cutOff)); i++) {
        joined[at + i] += (source[cutOff + i] - joined[at + i]) * (CROSS_FADE - i) / CROSS_FADE;
      }
      int shift = frames - cut.from;
      syllables.add(AlignedSpeech.retimed(cut.syllable, frame -> frame + shift));
      frames += cut.to - cut.from;
      cutOff = cut.to * Frames.STEP;
    }
    return new AlignedSpeech(joined, syllables);
  }
}
