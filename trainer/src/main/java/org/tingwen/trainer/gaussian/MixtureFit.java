package org.tingwen.trainer.gaussian;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.GaussianFeatures;

/** Fits a mixture to one senone's frames, by splitting Gaussians and reassigning frames in turn. */
public final class MixtureFit {

  private static final int LEAST_FRAMES_A_GAUSSIAN = 50;
  private static final int MOST_GAUSSIANS = 128;

  /** More frames than this add time but no accuracy. Mostly this thins out silence. */
  static final int MOST_FRAMES = 40_000;

  /** Each variance is drawn towards the whole senone's with the weight of this many frames. */
  private static final double SMOOTHING_FRAMES = 10;

  private static final int REASSIGNMENTS = 3;

  private final List<float[]> frames;
  private final int dimensions;
  private final Moments whole;
  private final Random random = new Random(0);

  private MixtureFit(List<float[]> frames, int dimensions) {
    this.frames = frames;
    this.dimensions = dimensions;
    whole = new Moments(dimensions);
    frames.forEach(whole::add);
  }

  /** The mixture gets {@code richness} times the 0.4th power of the frame count in Gaussians. */
  public static Mixture fit(List<float[]> frames, double richness) {
    int stride = frames.size() / MOST_FRAMES + 1;
    List<float[]> kept =
        IntStream.iterate(0, i -> i < frames.size(), i -> i + stride)
            .mapToObj(frames::get)
            .toList();
    int dimensions = frames.isEmpty() ? GaussianFeatures.DIMENSIONS : frames.get(0).length;
    return fit(kept, frames.size(), dimensions, richness);
  }

  /** The same from a sample of so many frames. */
  static Mixture fit(List<float[]> sample, long count, int dimensions, double richness) {
    double wanted = Math.min(richness * Math.pow((double) count, 0.4), MOST_GAUSSIANS);
    return new MixtureFit(sample, dimensions)
        .grow((int) Math.min(wanted, (double) count / LEAST_FRAMES_A_GAUSSIAN));
  }

  private Mixture grow(int size) {
    float[][] columns = Frames.transpose(frames.toArray(float[][]::new));
    List<Moments> clusters = List.of(whole);
    for (int reached = 1; reached < size; reached *= 2) {
      Mixture mixture = split(clusters, Math.min(2 * reached, size) - clusters.size());
      for (int round = 0; round < REASSIGNMENTS; round++) {
        clusters = assign(mixture, columns);
        mixture = split(clusters, 0);
      }
    }
    return split(clusters, 0);
  }

  /** The frames nearest to each Gaussian, largest cluster first, without the tiny ones. */
  private List<Moments> assign(Mixture mixture, float[][] columns) {
    List<Moments> clusters =
        Stream.generate(() -> new Moments(dimensions)).limit(mixture.size()).toList();
    int[] nearest = mixture.nearest(columns);
    for (int t = 0; t < nearest.length; t++) {
      clusters.get(nearest[t]).add(frames.get(t));
    }
    return clusters.stream()
        .filter(cluster -> cluster.count() >= SMOOTHING_FRAMES)
        .sorted(Comparator.comparingDouble(Moments::count).reversed())
        .toList();
  }

  /** A Gaussian for each cluster, and a second, slightly moved, for each of the first few. */
  private Mixture split(List<Moments> clusters, int extra) {
    int size = clusters.size() + extra;
    float[] weights = new float[size];
    float[][] means = new float[size][dimensions];
    float[][] precisions = new float[size][dimensions];
    for (int g = 0; g < size; g++) {
      Moments cluster = clusters.get(g % clusters.size());
      weights[g] = (float) ((cluster.count() + 1) / (whole.count() + 1));
      for (int d = 0; d < dimensions; d++) {
        double variance =
            (cluster.count() * cluster.variance(d) + SMOOTHING_FRAMES * whole.variance(d))
                / (cluster.count() + SMOOTHING_FRAMES);
        double shift = g < clusters.size() ? 0 : 0.02 * random.nextGaussian() * Math.sqrt(variance);
        means[g][d] = (float) (cluster.mean(d) + shift);
        precisions[g][d] = (float) (1 / variance);
      }
    }
    return new Mixture(weights, means, precisions);
  }
}
