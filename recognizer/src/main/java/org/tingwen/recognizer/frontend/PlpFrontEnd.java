package org.tingwen.recognizer.frontend;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.Pitch;
import org.tingwen.recognizer.features.Plp;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/**
 * PLP cepstra and their differences, normalized in mean and variance by speaker, with any of four
 * further steps.
 *
 * @param vtln chooses each speaker's warp; null for none
 * @param differences the highest order of them
 * @param projection from HLDA; null for none
 * @param pitch whether it is added, after the projection
 * @param gaussianised whether that is the last step
 */
public record PlpFrontEnd(
    @Nullable Vtln vtln,
    int differences,
    @Nullable Affine projection,
    boolean pitch,
    boolean gaussianised)
    implements FrontEnd {
  public static final PlpFrontEnd PLAIN = new PlpFrontEnd(null, 2, null, false, false);

  static final String KIND = "PLP";

  private static final int MOST_DIFFERENCES = 3;

  public PlpFrontEnd {
    if (differences > MOST_DIFFERENCES) {
      throw new IllegalArgumentException("there are no differences of order " + differences);
    }
  }

  public PlpFrontEnd withVtln(Vtln warps) {
    return new PlpFrontEnd(warps, differences, projection, pitch, gaussianised);
  }

  public PlpFrontEnd withDifferences(int order) {
    return new PlpFrontEnd(vtln, order, projection, pitch, gaussianised);
  }

  public PlpFrontEnd withProjection(Affine hlda) {
    return new PlpFrontEnd(vtln, differences, hlda, pitch, gaussianised);
  }

  public PlpFrontEnd withPitch() {
    return new PlpFrontEnd(vtln, differences, projection, true, gaussianised);
  }

  public PlpFrontEnd withGaussianisation() {
    return new PlpFrontEnd(vtln, differences, projection, pitch, true);
  }

  private static int width(int differences) {
    return (differences + 1) * Plp.CEPSTRA;
  }

  @Override
  public int dimensions() {
    return (projection == null ? width(differences) : projection.outputs())
        + (pitch ? Pitch.FEATURES : 0);
  }

  @Override
  public SpeakerFeatures fittedTo(List<float[]> speech) {
    SpeakerFeatures features = cepstra(speech, vtln == null ? 1 : vtln.warp(speech));
    var loud = new LoudFrames(features.utterances());
    features = normalized(features, loud);
    if (projection != null) {
      features = features.then(projection);
    }
    if (pitch) {
      features =
          features.beside(SpeakerFeatures.of(speech, samples -> new Pitch(samples).features()));
    }
    return gaussianised
        ? features.then(new Gaussianisation(loud.in(features), dimensions()))
        : features;
  }

  /** The loud frames under one warp, with their differences and normalized. */
  List<float[]> loudFrames(List<float[]> speech, double warp) {
    SpeakerFeatures features = cepstra(speech, warp);
    var loud = new LoudFrames(features.utterances());
    return loud.in(normalized(features, loud));
  }

  private SpeakerFeatures cepstra(List<float[]> speech, double warp) {
    return SpeakerFeatures.of(speech, new Plp(warp)::cepstra).then(this::besideDifferences);
  }

  private float[][] besideDifferences(float[][] cepstra) {
    float[][] all = cepstra;
    float[][] highest = cepstra;
    for (int order = 1; order <= differences; order++) {
      highest = Frames.deltas(highest);
      all = Frames.beside(all, highest);
    }
    return all;
  }

  private SpeakerFeatures normalized(SpeakerFeatures features, LoudFrames loud) {
    return features.then(new Normalization(loud.in(features), width(differences)));
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    out.string(KIND);
    out.flag(vtln != null);
    if (vtln != null) {
      vtln.voices().write(out);
    }
    out.natural(differences);
    out.flag(projection != null);
    if (projection != null) {
      projection.write(out);
    }
    out.flag(pitch);
    out.flag(gaussianised);
  }

  static PlpFrontEnd read(ModelInput in) {
    Vtln vtln = in.flag() ? new Vtln(Mixture.read(in, PLAIN.dimensions())) : null;
    int differences = in.natural();
    Affine projection = in.flag() ? Affine.read(in, width(differences)) : null;
    return new PlpFrontEnd(vtln, differences, projection, in.flag(), in.flag());
  }
}
