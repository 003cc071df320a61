package org.tingwen.trainer.stage;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.frontend.FeatureTransform;
import org.tingwen.recognizer.gaussian.Condition;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.trainer.augment.Telephone;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.gaussian.AlignedCorpus;
import org.tingwen.trainer.gaussian.GaussianMoments;
import org.tingwen.trainer.gaussian.Moments;

/**
 * Means for each sex and band, by maximum a posteriori (MAP) estimation. For the telephone band,
 * the speech is sent through a line. Each mean moves as far as the condition's frames lie from
 * those of all speech, which leaves what MPE has learned.
 */
final class MapStage implements Stage {
  /** The weight of the general mean. */
  private static final double PRIOR_FRAMES = 20;

  @Override
  public GaussianModel train(GaussianModel earlier, Workbench bench) throws IOException {
    AlignedCorpus wide = bench.adapted();
    var telephone = new AlignedCorpus(wide.sides(), bench.scratch());
    telephone.rewrite(side -> throughTelephone(side, earlier));
    Densities rescoring = Objects.requireNonNull(earlier.rescoring());
    return earlier
        .withSearch(withShifts(earlier.search(), wide, telephone))
        .withRescoring(withShifts(rescoring, wide, telephone));
  }

  private static List<float[][]> throughTelephone(List<AlignedExample> side, GaussianModel model)
      throws IOException {
    List<float[]> speech = AlignedCorpus.samples(side).stream().map(Telephone::carry).toList();
    List<float[][]> features = model.frontEnd().fittedTo(speech).utterances();
    FeatureTransform transform =
        SatStage.transform(model.search(), side, features, FeatureTransform.IDENTITY);
    return features.stream().map(transform::apply).toList();
  }

  private static Densities withShifts(
      Densities densities, AlignedCorpus wide, AlignedCorpus telephone) throws IOException {
    GaussianMoments all = moments(densities, wide, sex -> true);
    Map<Condition, List<float[][]>> shifts = new HashMap<>();
    for (Condition condition : Condition.ALL) {
      GaussianMoments own =
          moments(
              densities,
              condition.band() == Turn.Band.WIDE ? wide : telephone,
              sex -> sex == null || sex == condition.sex());
      shifts.put(
          condition,
          IntStream.range(0, densities.mixtures().size())
              .mapToObj(senone -> shifts(densities.mixtures().get(senone), senone, all, own))
              .toList());
    }
    return densities.withShifts(shifts);
  }

  private static GaussianMoments moments(
      Densities densities, AlignedCorpus corpus, Predicate<Turn.@Nullable Sex> wanted)
      throws IOException {
    List<List<AlignedExample>> sides =
        corpus.sides().stream()
            .filter(side -> wanted.test(side.get(0).example().clip().sex()))
            .toList();
    return new AlignedCorpus(sides, corpus.features())
        .accumulate(
            () -> new GaussianMoments(densities.mixtures()),
            (moments, aligned, features) -> {
              int[] senones = densities.triphones().senones(Phrase.of(aligned.alignment()));
              for (int t = 0; t < senones.length; t++) {
                moments
                    .of(senones[t], densities.mixtures().get(senones[t]).nearest(features[t]))
                    .add(features[t]);
              }
            },
            GaussianMoments::merge);
  }

  private static float[][] shifts(
      Mixture mixture, int senone, GaussianMoments all, GaussianMoments own) {
    float[][] shifts = new float[mixture.size()][];
    Arrays.setAll(shifts, g -> shift(all.of(senone, g), own.of(senone, g), mixture.dimensions()));
    return shifts;
  }

  static float[] shift(Moments all, Moments own, int dimensions) {
    double trust = all.count() == 0 ? 0 : own.count() / (own.count() + PRIOR_FRAMES);
    float[] shift = new float[dimensions];
    for (int d = 0; d < dimensions; d++) {
      shift[d] = (float) (trust * (own.mean(d) - all.mean(d)));
    }
    return shift;
  }
}
