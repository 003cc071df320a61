package org.tingwen.recognizer.frontend;

import java.io.IOException;
import java.util.List;
import org.tingwen.recognizer.features.GaussianFeatures;
import org.tingwen.recognizer.store.ModelOutput;

/** Mel cepstra or energies, normalized by utterance, and perhaps spliced and projected by LDA. */
public final class SplicedFrontEnd implements FrontEnd {
  public static final SplicedFrontEnd MFCC =
      new SplicedFrontEnd(GaussianFeatures.MFCC, new float[0][]);

  private final GaussianFeatures kind;
  private final float[][] projection;

  /** The projection is as {@link GaussianFeatures#project} takes it. */
  public SplicedFrontEnd(GaussianFeatures kind, float[][] projection) {
    if (!kind.fits(projection)) {
      throw new IllegalArgumentException("the projection is not one for " + kind);
    }
    this.kind = kind;
    this.projection = projection;
  }

  @Override
  public int dimensions() {
    return GaussianFeatures.DIMENSIONS;
  }

  @Override
  public SpeakerFeatures fittedTo(List<float[]> speech) {
    return SpeakerFeatures.of(speech, samples -> kind.project(kind.extract(samples), projection));
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    out.string(kind.name());
    out.matrix(projection);
  }
}
