package org.tingwen.recognizer.gaussian;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;
import org.tingwen.recognizer.store.Quantization;

/**
 * What a subspace for precision and mean (SPAM) model adds to diagonal Gaussians. A precision
 * matrix is its diagonal plus a weighted sum of basis matrices, which all Gaussians share. Each of
 * those is symmetric with a diagonal of zeros, and is held as the pairs below that, row by row.
 */
public final class Spam {
  /**
   * Of one mixture.
   *
   * @param ofBasis for each Gaussian, the weight of each basis matrix
   * @param logGains what they add to the log of each Gaussian's density at its mean
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Weights(float[][] ofBasis, float[] logGains) {}

  private final float[][] basis;
  private final List<Weights> weights;

  /** Takes the weights by senone. */
  public Spam(float[][] basis, List<Weights> weights) {
    this.basis = basis;
    this.weights = List.copyOf(weights);
  }

  public static int pairs(int dimensions) {
    return dimensions * (dimensions - 1) / 2;
  }

  /**
   * Each frame x, followed by -x'Sx/2 for each basis matrix S, and by a 1. What the model adds to a
   * Gaussian's score is linear in those.
   */
  float[][] extended(float[][] frames) {
    float[][] columns = Frames.transpose(frames);
    float[][] more = new float[basis.length + 1][frames.length];
    float[] products = new float[frames.length];
    int pair = 0;
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < i; j++, pair++) {
        multiply(columns[i], columns[j], products);
        for (int k = 0; k < basis.length; k++) {
          Frames.addScaled(more[k], products, -basis[k][pair]);
        }
      }
    }
    Arrays.fill(more[basis.length], 1);
    return Frames.beside(frames, Frames.transpose(more));
  }

  private static void multiply(float[] left, float[] right, float[] products) {
    for (int t = 0; t < products.length; t++) {
      products[t] = left[t] * right[t];
    }
  }

  /** The coefficients of the {@link #extended} frame for one Gaussian with a given mean. */
  float[] coefficients(int senone, int gaussian, float[] mean) {
    float[] ofBasis = weights.get(senone).ofBasis[gaussian];
    float[] offDiagonal = Frames.project(ofBasis, basis);
    float[] coefficients = new float[mean.length + basis.length + 1];
    float constant = weights.get(senone).logGains[gaussian];
    int pair = 0;
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j < i; j++, pair++) {
        coefficients[i] += offDiagonal[pair] * mean[j];
        coefficients[j] += offDiagonal[pair] * mean[i];
        constant -= offDiagonal[pair] * mean[i] * mean[j];
      }
    }
    System.arraycopy(ofBasis, 0, coefficients, mean.length, basis.length);
    coefficients[coefficients.length - 1] = constant;
    return coefficients;
  }

  void write(ModelOutput out) throws IOException {
    out.matrix(basis);
    for (Weights ofMixture : weights) {
      Quantization.EIGHT_BITS.write(out, ofMixture.ofBasis);
      out.floats(ofMixture.logGains);
    }
  }

  static Spam read(ModelInput in, List<Mixture> mixtures) {
    float[][] basis = in.matrix();
    int pairs = pairs(mixtures.get(0).dimensions());
    if (basis.length == 0 || Arrays.stream(basis).anyMatch(matrix -> matrix.length != pairs)) {
      throw new IllegalArgumentException("the basis does not fit the Gaussians");
    }
    List<Weights> weights = new ArrayList<>();
    for (Mixture mixture : mixtures) {
      var read =
          new Weights(Quantization.EIGHT_BITS.read(in, mixture.size(), basis.length), in.floats());
      if (read.logGains.length != mixture.size()) {
        throw new IllegalArgumentException("the weights do not fit the Gaussians");
      }
      weights.add(read);
    }
    return new Spam(basis, weights);
  }
}
