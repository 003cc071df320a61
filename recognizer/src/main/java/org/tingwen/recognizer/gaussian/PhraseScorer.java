package org.tingwen.recognizer.gaussian;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.align.Phrase;

/**
 * Scores aligned phrases with all that some densities hold: context across words, and SPAM. A word
 * graph needs few of the senones in each frame, so each score is computed when it is first wanted.
 * Safe to share between threads.
 */
public final class PhraseScorer {
  private final Densities densities;

  /** By senone and Gaussian; see {@link Spam#coefficients}. */
  private final AtomicReferenceArray<float @Nullable [][]> coefficients;

  public PhraseScorer(Densities densities) {
    this.densities = densities;
    coefficients = new AtomicReferenceArray<>(densities.mixtures().size());
  }

  public Scores scores(float[][] features) {
    return new Scores(features);
  }

  private float[][] coefficients(int senone, Spam spam) {
    float[][] known = coefficients.get(senone);
    if (known == null) {
      Mixture mixture = densities.mixtures().get(senone);
      known = new float[mixture.size()][];
      Arrays.setAll(known, g -> spam.coefficients(senone, g, mixture.mean(g)));
      coefficients.set(senone, known);
    }
    return known;
  }

  /** Those of one utterance, for one thread. */
  public final class Scores {
    private final float[][] features;
    private final float[][] extended;

    /** By senone and frame. A score of 0 has not been computed. */
    private final float[][] scores = new float[densities.mixtures().size()][];

    private int nearest;

    private Scores(float[][] features) {
      this.features = features;
      Spam spam = densities.spam();
      extended = spam == null ? features : spam.extended(features);
    }

    /** The log likelihood. */
    public double of(Phrase phrase) {
      return of(densities.triphones().senones(phrase), phrase.start());
    }

    /** The same, given the senone of each frame from a first one on. */
    public double of(int[] senones, int start) {
      double sum = 0;
      for (int i = 0; i < senones.length; i++) {
        if (scores[senones[i]] == null) {
          scores[senones[i]] = new float[features.length];
        }
        float[] ofSenone = scores[senones[i]];
        if (ofSenone[start + i] == 0) {
          ofSenone[start + i] = compute(start + i, senones[i]);
        }
        sum += ofSenone[start + i];
      }
      return sum;
    }

    /** The Gaussian that gives a senone its score. */
    public int nearest(int frame, int senone) {
      compute(frame, senone);
      return nearest;
    }

    private float compute(int frame, int senone) {
      Mixture mixture = densities.mixtures().get(senone);
      Spam spam = densities.spam();
      float[][] linear = spam == null ? null : coefficients(senone, spam);
      float best = Float.NEGATIVE_INFINITY;
      for (int g = 0; g < mixture.size(); g++) {
        float score = mixture.score(g, features[frame]);
        if (linear != null) {
          score += dot(linear[g], extended[frame]);
        }
        if (score > best) {
          best = score;
          nearest = g;
        }
      }
      return best;
    }
  }

  private static float dot(float[] left, float[] right) {
    float sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
