package org.tingwen.trainer.mpe;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOFunction;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.PhraseScorer;
import org.tingwen.recognizer.search.Lattice;
import org.tingwen.trainer.gaussian.AlignedCorpus;

/**
 * Moves Gaussians so that the paths with the right phones get more of their lattices' posterior.
 */
public record MpeTrainer(AlignedCorpus corpus, LatticeStore lattices, Consumer<String> log) {
  private static final int UPDATES = 5;

  /** See {@link ExtendedBaumWelch}. */
  private static final double FIRST_CAUTION = 3;

  /** Starts from densities that were trained by maximum likelihood. */
  public Densities train(Densities likeliest) throws IOException {
    return train(likeliest, this::statistics, log);
  }

  /** An update that does not raise the objective is dropped, and made again with more caution. */
  static Densities train(
      Densities likeliest, IOFunction<Densities, MpeStatistics> measure, Consumer<String> log)
      throws IOException {
    MpeStatistics best = measure.apply(likeliest);
    double caution = FIRST_CAUTION;
    for (int update = 1; update <= UPDATES; update++) {
      MpeStatistics next = measure.apply(best.updated(likeliest, caution));
      log.accept(
          String.format(
              Locale.ROOT,
              "MPE %d of %d: expected phone accuracy from %.4f to %.4f",
              update,
              UPDATES,
              best.objective(),
              next.objective()));
      if (next.objective() > best.objective()) {
        best = next;
      } else {
        caution *= 2;
      }
    }
    return best.densities();
  }

  private MpeStatistics statistics(Densities densities) throws IOException {
    var scorer = new PhraseScorer(densities);
    return corpus.accumulate(
        () -> new MpeStatistics(densities, scorer),
        (statistics, aligned, features) -> {
          Lattice lattice = lattices.read(aligned.example());
          statistics.add(
              features,
              aligned.alignment(),
              densities.triphones().splitsAny() ? lattice.inContext() : lattice);
        },
        MpeStatistics::merge);
  }
}
