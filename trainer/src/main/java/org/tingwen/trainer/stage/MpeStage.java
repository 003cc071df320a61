package org.tingwen.trainer.stage;

import java.io.IOException;
import org.tingwen.recognizer.gaussian.GaussianModel;

/** Trains the Gaussians of the search by MPE. */
final class MpeStage implements Stage {

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    return earlier.withSearch(bench.mpe(earlier).train(earlier.search()));
  }
}
