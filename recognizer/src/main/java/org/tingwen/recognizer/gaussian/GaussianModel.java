package org.tingwen.recognizer.gaussian;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.AcousticModel;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.frontend.FrontEnd;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.ModelInput;

/**
 * Gaussian mixtures on the features of a front end, at 100 frames a second. As an {@link
 * AcousticModel} it is not adapted.
 *
 * @param search diagonal, and without context across syllables, so that all can be scored
 * @param rescoring finer ones for the word graph that the search leaves; null for none
 */
public record GaussianModel(
    FrontEnd frontEnd, Densities search, @Nullable Densities rescoring, Recipe recipe)
    implements AcousticModel {
  private static final ModelFormat FORMAT = new ModelFormat("gaussian model", 2);

  public GaussianModel {
    if (search.triphones().splitsAny()
        || search.mixtures().size() != search.triphones().tying().senoneCount()) {
      throw new IllegalArgumentException("the search cannot use context across syllables");
    }
  }

  @Override
  public StateTying tying() {
    return search.triphones().tying();
  }

  @Override
  public double frameSeconds() {
    return Frames.SECONDS;
  }

  @Override
  public float[][] score(float[] samples) {
    return search.score(frontEnd.features(samples));
  }

  public GaussianModel withSearch(Densities others) {
    return new GaussianModel(frontEnd, others, rescoring, recipe);
  }

  public GaussianModel withRescoring(Densities others) {
    return new GaussianModel(frontEnd, search, others, recipe);
  }

  public GaussianModel withRecipe(Recipe other) {
    return new GaussianModel(frontEnd, search, rescoring, other);
  }

  /** With the same change to the densities of the search and to those for rescoring. */
  public GaussianModel withAll(UnaryOperator<Densities> change) {
    return new GaussianModel(
        frontEnd, change.apply(search), rescoring == null ? null : change.apply(rescoring), recipe);
  }

  public byte[] toBytes() throws IOException {
    return FORMAT.encode(
        out -> {
          frontEnd.write(out);
          tying().write(out);
          search.write(out);
          out.flag(rescoring != null);
          if (rescoring != null) {
            rescoring.write(out);
          }
          recipe.write(out);
        });
  }

  public static GaussianModel parse(byte[] bytes) throws IOException {
    return FORMAT.decode(bytes, GaussianModel::read);
  }

  private static GaussianModel read(ModelInput in) {
    FrontEnd frontEnd = FrontEnd.read(in);
    StateTying tying = StateTying.read(in);
    int dimensions = frontEnd.dimensions();
    if (in.version() == 1) {
      List<Mixture> mixtures =
          Stream.generate(() -> Mixture.read(in, dimensions)).limit(in.count()).toList();
      return new GaussianModel(
          frontEnd, new Densities(Triphones.none(tying), mixtures), null, Recipe.MLLR);
    }
    Densities search = Densities.read(in, tying, dimensions);
    Densities rescoring = in.flag() ? Densities.read(in, tying, dimensions) : null;
    return new GaussianModel(frontEnd, search, rescoring, Recipe.read(in));
  }
}
