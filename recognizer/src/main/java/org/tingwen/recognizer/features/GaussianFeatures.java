package org.tingwen.recognizer.features;

import java.util.Arrays;

/**
 * The kinds of feature vector for Gaussian models, normalized in mean and variance by utterance.
 */
public enum GaussianFeatures {
  /** 13 cepstra with their first and second deltas. */
  MFCC,
  /** 13 cepstra and pitch, to be spliced and projected. */
  LDA_CEPSTRA,
  /** 24 log filter-bank energies and pitch, to be spliced and projected. */
  LDA_FILTER_BANKS;

  /** The width of the vectors after any projection, of whatever kind. */
  public static final int DIMENSIONS = 39;

  /** Frames on either side that are spliced before the projection: nine in all. */
  public static final int SPLICE_REACH = 4;

  private static final int BANDS = 24;
  private static final int CEPSTRA = 13;
  private static final FilterBank FILTER_BANK = new FilterBank(BANDS);
  private static final float[][] COSINES = FilterBank.cosines(BANDS, CEPSTRA);

  /** The vectors before any splicing and projection. */
  public float[][] extract(float[] samples) {
    float[][] frames = FILTER_BANK.logEnergies(samples);
    if (this != LDA_FILTER_BANKS) {
      Arrays.setAll(frames, t -> Frames.project(frames[t], COSINES));
    }
    if (this == MFCC) {
      float[][] deltas = Frames.deltas(frames);
      return Frames.normalize(Frames.beside(frames, Frames.beside(deltas, Frames.deltas(deltas))));
    }
    return Frames.beside(Frames.normalize(frames), new Pitch(samples).features());
  }

  /** The dimensions that are projected; 0 for {@link #MFCC}. */
  public int splicedWidth() {
    int width = (this == LDA_CEPSTRA ? CEPSTRA : BANDS) + Pitch.FEATURES;
    return this == MFCC ? 0 : (2 * SPLICE_REACH + 1) * width;
  }

  /** Whether a projection has the shape that {@link #project} needs. */
  public boolean fits(float[][] projection) {
    return projection.length == splicedWidth()
        && Arrays.stream(projection).allMatch(row -> row.length == DIMENSIONS);
  }

  /**
   * Splices and projects what {@link #extract} gave.
   *
   * @param projection one row for each spliced dimension; unused by {@link #MFCC}
   */
  public float[][] project(float[][] frames, float[][] projection) {
    if (this == MFCC) {
      return frames;
    }
    float[][] projected = new float[frames.length][];
    Arrays.setAll(
        projected, t -> Frames.project(Frames.splice(frames, t, SPLICE_REACH), projection));
    return projected;
  }
}
