package org.tingwen.recognizer.acoustic;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.GaussianFeatures;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.ModelInput;

/** A Gaussian mixture for each senone, at 100 frames a second. */
public final class GaussianModel implements AcousticModel {
  private static final ModelFormat FORMAT = new ModelFormat("gaussian model", 1);

  private final GaussianFeatures kind;
  private final float[][] projection;
  private final StateTying tying;
  private final List<Mixture> mixtures;

  /** The projection is as {@link GaussianFeatures#project} takes it. */
  public GaussianModel(
      GaussianFeatures kind, float[][] projection, StateTying tying, List<Mixture> mixtures) {
    if (mixtures.size() != tying.senoneCount()) {
      throw new IllegalArgumentException(
          mixtures.size() + " mixtures for " + tying.senoneCount() + " senones");
    }
    this.kind = kind;
    this.projection = projection;
    this.tying = tying;
    this.mixtures = List.copyOf(mixtures);
  }

  @Override
  public StateTying tying() {
    return tying;
  }

  @Override
  public double frameSeconds() {
    return Frames.SECONDS;
  }

  public List<Mixture> mixtures() {
    return mixtures;
  }

  public GaussianModel withMixtures(List<Mixture> replacements) {
    return new GaussianModel(kind, projection, tying, replacements);
  }

  /** The vectors that the mixtures describe. */
  public float[][] features(float[] samples) {
    return kind.project(kind.extract(samples), projection);
  }

  @Override
  public float[][] score(float[] samples) {
    float[][] columns = Frames.transpose(features(samples));
    if (columns.length == 0) {
      return columns;
    }
    return Frames.transpose(
        mixtures.stream().map(mixture -> mixture.score(columns)).toArray(float[][]::new));
  }

  @Override
  public AcousticModel adaptedTo(List<float[]> utterances, Function<float[][], int[]> recognition) {
    var mllr = new Mllr(this);
    utterances.forEach(samples -> mllr.add(features(samples), recognition.apply(score(samples))));
    return mllr.adaptedModel();
  }

  /** Scores that are computed only for the senones asked about, as alignment needs few. */
  public FrameScores lazyScores(float[][] features) {
    float[][] columns = Frames.transpose(features);
    float[][] bySenone = new float[mixtures.size()][];
    return (frame, senone) -> {
      if (bySenone[senone] == null) {
        bySenone[senone] = mixtures.get(senone).score(columns);
      }
      return bySenone[senone][frame];
    };
  }

  public byte[] toBytes() throws IOException {
    return FORMAT.encode(
        out -> {
          out.string(kind.name());
          out.matrix(projection);
          tying.write(out);
          out.natural(mixtures.size());
          for (Mixture mixture : mixtures) {
            mixture.write(out);
          }
        });
  }

  public static GaussianModel parse(byte[] bytes) throws IOException {
    return FORMAT.decode(bytes, GaussianModel::read);
  }

  private static GaussianModel read(ModelInput in) {
    GaussianFeatures kind = GaussianFeatures.valueOf(in.string());
    float[][] projection = in.matrix();
    if (!kind.fits(projection)) {
      throw new IllegalArgumentException("the projection is not one for " + kind);
    }
    return new GaussianModel(
        kind,
        projection,
        StateTying.read(in),
        Stream.generate(() -> Mixture.read(in, GaussianFeatures.DIMENSIONS))
            .limit(in.count())
            .toList());
  }
}
