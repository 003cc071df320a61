package org.tingwen.recognizer.gaussian;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/**
 * How a Gaussian model is meant to be used.
 *
 * @param steps how often speech is recognized. Each step adapts to the words of the one before.
 */
public record Recipe(int steps, Set<Method> methods) {
  /** A way to adapt, or to choose the words. */
  public enum Method {
    /** A transform of the features; for a model that was trained with one for each speaker. */
    CONSTRAINED_MLLR,
    MLLR_OF_MEANS,
    MLLR_OF_VARIANCES,
    /** Confusion network decoding: the fewest wrong characters, not the likeliest sentence. */
    CONSENSUS
  }

  public static final Recipe ONE_STEP = new Recipe(1, Set.of());
  public static final Recipe MLLR = new Recipe(2, Set.of(Method.MLLR_OF_MEANS));

  private static final int MOST_STEPS = 9;

  public Recipe {
    if (steps < 1 || steps > MOST_STEPS) {
      throw new IllegalArgumentException("recognition cannot take " + steps + " steps");
    }
    methods = Set.copyOf(methods);
  }

  public boolean has(Method method) {
    return methods.contains(method);
  }

  public Recipe with(Method method) {
    Set<Method> more = EnumSet.of(method);
    more.addAll(methods);
    return new Recipe(steps, more);
  }

  public Recipe withSteps(int count) {
    return new Recipe(count, methods);
  }

  void write(ModelOutput out) throws IOException {
    out.natural(steps);
    out.natural(methods.size());
    for (Method method : new TreeSet<>(methods)) {
      out.string(method.name());
    }
  }

  static Recipe read(ModelInput in) {
    return new Recipe(
        in.natural(),
        Stream.generate(() -> Method.valueOf(in.string()))
            .limit(in.count())
            .collect(Collectors.toSet()));
  }
}
