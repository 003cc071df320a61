package org.tingwen.trainer.stage;

import java.io.IOException;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.gaussian.GaussianModel;

/** Adds the pitch features, after the projection. */
final class PitchStage implements Stage {

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    return bench.modelFor(((PlpFrontEnd) earlier.frontEnd()).withPitch());
  }
}
