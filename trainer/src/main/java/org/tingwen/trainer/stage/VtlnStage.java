package org.tingwen.trainer.stage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.frontend.Vtln;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.gaussian.AlignedCorpus;
import org.tingwen.trainer.gaussian.MixtureFit;

/** VTLN: a mixture of all voices and the warp of each are estimated in turn. */
final class VtlnStage implements Stage {
  private static final int MOST_SIDES = 200;
  private static final int ROUNDS = 3;

  /** About 64 Gaussians. With many more, each kind of voice would get its own. */
  private static final double RICHNESS = 0.5;

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    List<List<AlignedExample>> sides = new ArrayList<>(bench.sides());
    Collections.shuffle(sides, new Random(0));
    List<List<AlignedExample>> sample = sides.subList(0, Math.min(sides.size(), MOST_SIDES));
    Vtln vtln = fit(sample, speech -> 1);
    for (int round = 0; round < ROUNDS; round++) {
      vtln = fit(sample, vtln::warp);
    }
    return bench.modelFor(((PlpFrontEnd) earlier.frontEnd()).withVtln(vtln));
  }

  private static Vtln fit(List<List<AlignedExample>> sides, ToDoubleFunction<List<float[]>> warps)
      throws IOException {
    List<List<float[]>> frames =
        Workers.onAllCores(
            sides,
            side -> {
              List<float[]> speech = AlignedCorpus.samples(side);
              return Vtln.frames(speech, warps.applyAsDouble(speech));
            });
    return new Vtln(MixtureFit.fit(frames.stream().flatMap(List::stream).toList(), RICHNESS));
  }
}
