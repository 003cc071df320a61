package org.tingwen.trainer.stage;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.frontend.FeatureTransform;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.Recipe;
import org.tingwen.recognizer.mllr.ConstrainedMllr;
import org.tingwen.recognizer.mllr.LabelledFrames;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.gaussian.AlignedCorpus;
import org.tingwen.trainer.gaussian.GaussianTrainer;

/**
 * Speaker adaptive training (SAT): a constrained MLLR transform for each side and the Gaussians are
 * estimated in turn.
 */
final class SatStage implements Stage {
  private static final int ROUNDS = 3;

  /** Later stages keep it. MLLR of the Gaussians on top of it adds errors. */
  private static final Recipe RECIPE =
      new Recipe(3, Set.of(Recipe.Method.CONSTRAINED_MLLR, Recipe.Method.CONSENSUS));

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    AlignedCorpus corpus = bench.through(earlier.frontEnd());
    var adapted = new AlignedCorpus(corpus.sides(), bench.adaptedFeatures());
    Map<List<AlignedExample>, FeatureTransform> transforms =
        Collections.synchronizedMap(new IdentityHashMap<>());
    Densities densities = earlier.search();
    for (int round = 0; round < ROUNDS; round++) {
      Densities fixed = densities;
      adapted.rewrite(
          side -> {
            List<float[][]> features = corpus.read(side);
            FeatureTransform transform =
                transform(
                    fixed,
                    side,
                    features,
                    transforms.getOrDefault(side, FeatureTransform.IDENTITY));
            transforms.put(side, transform);
            return features.stream().map(transform::apply).toList();
          });
      densities = GaussianTrainer.refit(adapted, densities, GaussianTrainer.RICHNESS);
    }
    AlignedCorpus realigned =
        new GaussianTrainer(bench.scratch(), bench.log()).realigned(adapted, densities);
    bench.keepAlignments(Rung.SAT, realigned.examples());
    return bench.modelFor(earlier.frontEnd(), realigned).withRecipe(RECIPE);
  }

  /** That of one side, from its own words. */
  static FeatureTransform transform(
      Densities densities,
      List<AlignedExample> side,
      List<float[][]> features,
      FeatureTransform earlier) {
    StateTying tying = densities.triphones().tying();
    List<int[]> senones = side.stream().map(one -> one.alignment().senones(tying)).toList();
    return ConstrainedMllr.estimate(
        densities.mixtures(), LabelledFrames.ofSpeech(features, senones), earlier);
  }
}
