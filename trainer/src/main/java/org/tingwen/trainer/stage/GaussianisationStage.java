package org.tingwen.trainer.stage;

import java.io.IOException;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.gaussian.GaussianModel;

/** Makes each dimension of each speaker's features normal. */
final class GaussianisationStage implements Stage {

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    return bench.modelFor(((PlpFrontEnd) earlier.frontEnd()).withGaussianisation());
  }
}
