package org.tingwen.recognizer.gaussian;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/**
 * Splits the senones of a {@link StateTying} by the neighbouring syllable, in the same word or the
 * next. A syllable's last two states face the one that follows, and the others the one before.
 * Neighbours are known by their classes, which are numbered for each side.
 */
public final class Triphones {
  /** The class of no neighbour. */
  public static final int PAUSE = 0;

  private static final int STATES_FACING_FORWARD = 2;

  /** The classes of a syllable when it comes before another, and when it comes after. */
  public record Classes(int before, int after) {}

  private static final Classes PAUSES = new Classes(PAUSE, PAUSE);

  private final StateTying tying;
  private final Map<Syllable, Classes> classes;
  private final int[][] senones;
  private final int senoneCount;

  /**
   * @param senones for each senone of the tying, what it becomes with a neighbour of each class. A
   *     single one holds for all classes.
   */
  public Triphones(StateTying tying, Map<Syllable, Classes> classes, int[][] senones) {
    int classCount =
        1
            + classes.values().stream()
                .mapToInt(one -> Math.max(one.before, one.after))
                .max()
                .orElse(PAUSE);
    if (senones.length != tying.senoneCount()
        || Arrays.stream(senones)
            .anyMatch(split -> split.length != 1 && split.length != classCount)) {
      throw new IllegalArgumentException("the triphones do not fit the senones");
    }
    this.tying = tying;
    this.classes = new LinkedHashMap<>(classes);
    this.senones = senones;
    senoneCount = 1 + Arrays.stream(senones).flatMapToInt(Arrays::stream).max().orElseThrow();
  }

  /** The tying's senones as they are. */
  public static Triphones none(StateTying tying) {
    return new Triphones(
        tying,
        Map.of(),
        IntStream.range(0, tying.senoneCount())
            .mapToObj(one -> new int[] {one})
            .toArray(int[][]::new));
  }

  public static boolean facesForward(int state, int states) {
    return state >= states - STATES_FACING_FORWARD;
  }

  public StateTying tying() {
    return tying;
  }

  public int senoneCount() {
    return senoneCount;
  }

  /** Whether any senone depends on a neighbour. */
  public boolean splitsAny() {
    return Arrays.stream(senones).anyMatch(split -> split.length > 1);
  }

  /** The senone of each of a phrase's frames. */
  public int[] senones(Phrase phrase) {
    int[] frames = new int[phrase.end() - phrase.start()];
    Arrays.fill(frames, StateTying.SILENCE);
    for (int position = 0; position < phrase.syllables().size(); position++) {
      AlignedSyllable aligned = phrase.syllables().get(position);
      int before = classes.getOrDefault(phrase.before(position), PAUSES).before;
      int after = classes.getOrDefault(phrase.after(position), PAUSES).after;
      int[] states = tying.senones(aligned.syllable());
      for (int state = 0; state < states.length; state++) {
        int[] split = senones[states[state]];
        int neighbour = facesForward(state, states.length) ? after : before;
        Arrays.fill(
            frames,
            aligned.start(state) - phrase.start(),
            aligned.start(state + 1) - phrase.start(),
            split[split.length == 1 ? 0 : neighbour]);
      }
    }
    return frames;
  }

  void write(ModelOutput out) throws IOException {
    out.natural(classes.size());
    for (Map.Entry<Syllable, Classes> entry : classes.entrySet()) {
      out.string(entry.getKey().toString());
      out.natural(entry.getValue().before);
      out.natural(entry.getValue().after);
    }
    for (int[] split : senones) {
      int least = Arrays.stream(split).min().orElseThrow();
      out.natural(least);
      out.naturals(Arrays.stream(split).map(senone -> senone - least).toArray());
    }
  }

  static Triphones read(ModelInput in, StateTying tying) {
    Map<Syllable, Classes> classes = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      classes.put(Syllable.parse(in.string()), new Classes(in.natural(), in.natural()));
    }
    int[][] senones = new int[tying.senoneCount()][];
    for (int senone = 0; senone < senones.length; senone++) {
      int least = in.natural();
      senones[senone] = Arrays.stream(in.naturals()).map(more -> least + more).toArray();
    }
    return new Triphones(tying, classes, senones);
  }
}
