package org.tingwen.trainer.gaussian;

import java.util.List;
import java.util.stream.Stream;
import org.tingwen.recognizer.acoustic.Mixture;

/** The {@link Moments} of each Gaussian of each senone. */
public final class GaussianMoments {
  private final Moments[][] moments;

  public GaussianMoments(List<Mixture> mixtures) {
    moments =
        mixtures.stream()
            .map(
                one ->
                    Stream.generate(() -> new Moments(one.dimensions()))
                        .limit(one.size())
                        .toArray(Moments[]::new))
            .toArray(Moments[][]::new);
  }

  public Moments of(int senone, int gaussian) {
    return moments[senone][gaussian];
  }

  /** Adds another's, and returns this. */
  public GaussianMoments merge(GaussianMoments other) {
    for (int senone = 0; senone < moments.length; senone++) {
      for (int g = 0; g < moments[senone].length; g++) {
        moments[senone][g].add(other.moments[senone][g]);
      }
    }
    return this;
  }
}
