package org.tingwen.trainer.stage;

import java.io.IOException;
import java.util.List;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.frontend.Affine;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.trainer.covariance.Hlda;
import org.tingwen.trainer.covariance.Scatter;
import org.tingwen.trainer.gaussian.AlignedCorpus;

/** Adds third differences, and projects back by HLDA with the senones of speech as classes. */
final class HldaStage implements Stage {

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    var narrow = (PlpFrontEnd) earlier.frontEnd();
    PlpFrontEnd wide = narrow.withDifferences(3);
    AlignedCorpus corpus = bench.through(wide);
    List<Scatter> senones =
        corpus.bySenone(
            earlier.search().triphones(), frames -> Scatter.of(frames.sample(), wide.dimensions()));
    Affine projection =
        Hlda.estimate(senones.subList(StateTying.SILENCE + 1, senones.size()), narrow.dimensions());
    corpus.rewrite(side -> corpus.read(side).stream().map(projection::apply).toList());
    return bench.modelFor(wide.withProjection(projection), corpus);
  }
}
