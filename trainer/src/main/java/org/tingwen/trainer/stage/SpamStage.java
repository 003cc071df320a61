package org.tingwen.trainer.stage;

import java.io.IOException;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.trainer.covariance.SpamEstimator;
import org.tingwen.trainer.gaussian.GaussianTrainer;
import org.tingwen.trainer.mpe.MpeTrainer;

/** Adds Gaussians with SPAM precision matrices, for rescoring the word graph. */
final class SpamStage implements Stage {

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    return withSpam(earlier, earlier.search().triphones(), bench);
  }

  /** They are trained by maximum likelihood, and then by MPE. */
  static GaussianModel withSpam(GaussianModel model, Triphones triphones, Workbench bench)
      throws IOException {
    MpeTrainer mpe = bench.mpe(model);
    Densities diagonal =
        GaussianTrainer.fit(
            mpe.corpus(), triphones, model.search().dimensions(), GaussianTrainer.RICHNESS);
    return model.withRescoring(mpe.train(SpamEstimator.estimate(mpe.corpus(), diagonal)));
  }
}
