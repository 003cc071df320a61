package org.tingwen.recognizer.gaussian;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.FrameScores;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;
import org.tingwen.recognizer.store.Quantization;

/**
 * A Gaussian mixture for each senone.
 *
 * @param spam what lies off the diagonals of the precision matrices; null for nothing
 * @param shifts for some conditions, how far each mean of each senone moves
 */
public record Densities(
    Triphones triphones,
    List<Mixture> mixtures,
    @Nullable Spam spam,
    Map<Condition, List<float[][]>> shifts) {
  public Densities {
    if (mixtures.size() != triphones.senoneCount()) {
      throw new IllegalArgumentException(
          mixtures.size() + " mixtures for " + triphones.senoneCount() + " senones");
    }
    mixtures = List.copyOf(mixtures);
  }

  /** Diagonal, and the same in all conditions. */
  public Densities(Triphones triphones, List<Mixture> mixtures) {
    this(triphones, mixtures, null, Map.of());
  }

  public int dimensions() {
    return mixtures.get(0).dimensions();
  }

  public Densities withMixtures(IntFunction<Mixture> ofSenone) {
    return new Densities(
        triphones, IntStream.range(0, mixtures.size()).mapToObj(ofSenone).toList(), spam, shifts);
  }

  public Densities withShifts(Map<Condition, List<float[][]>> others) {
    return new Densities(triphones, mixtures, spam, others);
  }

  /** Those that are meant for a condition. */
  public Densities under(Condition condition) {
    List<float[][]> moves = shifts.get(condition);
    return moves == null
        ? this
        : withMixtures(senone -> shifted(mixtures.get(senone), moves.get(senone)))
            .withShifts(Map.of());
  }

  private static Mixture shifted(Mixture mixture, float[][] moves) {
    return mixture.withMeans(
        g -> {
          float[] mean = mixture.mean(g).clone();
          Frames.addScaled(mean, moves[g], 1);
          return mean;
        });
  }

  /** All scores as {@code [frame][senone]}, by the diagonals alone. */
  public float[][] score(float[][] features) {
    float[][] columns = Frames.transpose(features);
    if (columns.length == 0) {
      return columns;
    }
    return Frames.transpose(
        mixtures.stream().map(mixture -> mixture.score(columns)).toArray(float[][]::new));
  }

  /** The same, computed only for the senones asked about, as alignment needs few. */
  public FrameScores lazyScores(float[][] features) {
    float[][] columns = Frames.transpose(features);
    float[][] bySenone = new float[mixtures.size()][];
    return (frame, senone) -> {
      if (bySenone[senone] == null) {
        bySenone[senone] = mixtures.get(senone).score(columns);
      }
      return bySenone[senone][frame];
    };
  }

  void write(ModelOutput out) throws IOException {
    triphones.write(out);
    for (Mixture mixture : mixtures) {
      mixture.writeQuantized(out);
    }
    out.flag(spam != null);
    if (spam != null) {
      spam.write(out);
    }
    for (Condition condition : Condition.ALL) {
      out.flag(shifts.containsKey(condition));
      for (float[][] moves : shifts.getOrDefault(condition, List.of())) {
        Quantization.FOUR_BITS.write(out, moves);
      }
    }
  }

  static Densities read(ModelInput in, StateTying tying, int dimensions) {
    Triphones triphones = Triphones.read(in, tying);
    List<Mixture> mixtures =
        Stream.generate(() -> Mixture.readQuantized(in, dimensions))
            .limit(triphones.senoneCount())
            .toList();
    Spam spam = in.flag() ? Spam.read(in, mixtures) : null;
    Map<Condition, List<float[][]>> shifts = new HashMap<>();
    for (Condition condition : Condition.ALL) {
      if (in.flag()) {
        shifts.put(
            condition,
            mixtures.stream()
                .map(one -> Quantization.FOUR_BITS.read(in, one.size(), dimensions))
                .toList());
      }
    }
    return new Densities(triphones, mixtures, spam, shifts);
  }
}
