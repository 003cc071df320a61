package org.tingwen.recognizer.mllr;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.frontend.FeatureTransform;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.PhraseScorer;
import org.tingwen.recognizer.gaussian.Recipe;

/** A Gaussian model as its recipe adapts it to one speaker. Safe to share between threads. */
public final class SpeakerModel {
  /** Each chooses the frames' Gaussians anew. */
  private static final int CONSTRAINED_ROUNDS = 2;

  private final GaussianModel general;
  private final FeatureTransform transform;
  private final Densities search;
  private final @Nullable PhraseScorer rescoring;

  /** Not yet adapted. */
  public SpeakerModel(GaussianModel general) {
    this(general, FeatureTransform.IDENTITY, general.search(), scorer(general));
  }

  private SpeakerModel(
      GaussianModel general,
      FeatureTransform transform,
      Densities search,
      @Nullable PhraseScorer rescoring) {
    this.general = general;
    this.transform = transform;
    this.search = search;
    this.rescoring = rescoring;
  }

  private static @Nullable PhraseScorer scorer(GaussianModel model) {
    Densities finer = model.rescoring();
    return finer == null ? null : new PhraseScorer(finer);
  }

  /** Takes the front end's features to those that the densities describe. */
  public FeatureTransform transform() {
    return transform;
  }

  public Densities search() {
    return search;
  }

  public @Nullable PhraseScorer rescoring() {
    return rescoring;
  }

  /**
   * Adapts the general model anew. The densities for rescoring share the search's space, and so its
   * transforms.
   */
  public SpeakerModel adaptedTo(LabelledFrames speech) {
    Recipe recipe = general.recipe();
    List<Mixture> mixtures = general.search().mixtures();
    FeatureTransform constrained = FeatureTransform.IDENTITY;
    if (recipe.has(Recipe.Method.CONSTRAINED_MLLR)) {
      for (int round = 0; round < CONSTRAINED_ROUNDS; round++) {
        constrained = ConstrainedMllr.estimate(mixtures, speech, constrained);
      }
    }
    if (!recipe.has(Recipe.Method.MLLR_OF_MEANS)) {
      // The Gaussians stay as they are, so all speakers share what the scorer has worked out.
      return new SpeakerModel(general, constrained, search, rescoring);
    }
    var mllr = new Mllr(mixtures, speech.transformed(constrained));
    UnaryOperator<float[]> ofMeans = mllr.ofMeans()::apply;
    UnaryOperator<float[]> scaling =
        recipe.has(Recipe.Method.MLLR_OF_VARIANCES)
            ? scaling(mllr.ofVariances(ofMeans))
            : UnaryOperator.identity();
    GaussianModel adapted = general.withAll(densities -> moved(densities, ofMeans, scaling));
    return new SpeakerModel(
        general,
        constrained.andThen(frames -> Arrays.stream(frames).map(scaling).toArray(float[][]::new)),
        adapted.search(),
        scorer(adapted));
  }

  /** Shrinking frames and means alike is the same as widening the variances, and suits SPAM too. */
  private static UnaryOperator<float[]> scaling(double[] ofVariances) {
    double[] scales = Arrays.stream(ofVariances).map(factor -> 1 / Math.sqrt(factor)).toArray();
    return vector -> {
      float[] scaled = new float[scales.length];
      for (int d = 0; d < scaled.length; d++) {
        scaled[d] = (float) (scales[d] * vector[d]);
      }
      return scaled;
    };
  }

  private static Densities moved(
      Densities densities, UnaryOperator<float[]> ofSpeech, UnaryOperator<float[]> ofAll) {
    return densities.withMixtures(
        senone -> {
          Mixture mixture = densities.mixtures().get(senone);
          Function<float[], float[]> move =
              senone == StateTying.SILENCE ? ofAll : ofSpeech.andThen(ofAll);
          return mixture.withMeans(g -> move.apply(mixture.mean(g)));
        });
  }
}
