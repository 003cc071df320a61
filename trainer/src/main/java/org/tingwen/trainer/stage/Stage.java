package org.tingwen.trainer.stage;

import java.io.IOException;
import org.tingwen.recognizer.gaussian.GaussianModel;

/** Makes a better Gaussian model from the one of the stage before. */
@FunctionalInterface
public interface Stage {
  GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException;
}
