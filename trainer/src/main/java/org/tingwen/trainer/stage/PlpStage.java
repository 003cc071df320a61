package org.tingwen.trainer.stage;

import java.io.IOException;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.gaussian.GaussianModel;

/** PLP cepstra with two orders of differences, normalized by speaker. */
final class PlpStage implements Stage {

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    bench.alignBy(earlier);
    return bench.modelFor(PlpFrontEnd.PLAIN);
  }
}
