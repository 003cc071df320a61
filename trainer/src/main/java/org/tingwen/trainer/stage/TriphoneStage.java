package org.tingwen.trainer.stage;

import java.io.IOException;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.trainer.gaussian.TriphoneTrees;

/** Makes the Gaussians for rescoring anew, with context across syllables and words. */
final class TriphoneStage implements Stage {
  private static final int SENONES = 3200;

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    var trees = new TriphoneTrees(earlier.tying(), earlier.search().dimensions());
    bench.adapted().forEach(trees::add);
    return SpamStage.withSpam(earlier, trees.grow(SENONES), bench);
  }
}
