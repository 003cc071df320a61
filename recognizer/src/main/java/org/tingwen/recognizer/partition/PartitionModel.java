package org.tingwen.recognizer.partition;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.SoundFeatures;
import org.tingwen.recognizer.store.ModelFormat;

/** A Gaussian mixture for each class that the partitioner tells apart. */
public final class PartitionModel {
  private static final ModelFormat FORMAT = new ModelFormat("partitioner", 1);

  /** The first four describe textures, the next two bandwidth, and the last two pitch. */
  public enum Label {
    SPEECH,
    SPEECH_OVER_SOUND,
    MUSIC,
    OTHER,
    WIDE,
    TELEPHONE,
    FEMALE,
    MALE
  }

  private final Map<Label, Mixture> mixtures = new EnumMap<>(Label.class);

  public PartitionModel(Function<Label, Mixture> mixtureOf) {
    for (Label label : Label.values()) {
      mixtures.put(label, mixtureOf.apply(label));
    }
  }

  /** The log likelihood of each vector. */
  float[] score(Label label, float[][] vectors) {
    return vectors.length == 0
        ? new float[0]
        : Objects.requireNonNull(mixtures.get(label)).score(Frames.transpose(vectors));
  }

  /** Positive if the vectors favour the first label. No one vector has more than a vote. */
  double vote(Label first, Label second, Stream<float[]> vectors) {
    float[][] all = vectors.toArray(float[][]::new);
    float[] pro = score(first, all);
    float[] contra = score(second, all);
    return IntStream.range(0, all.length)
        .mapToDouble(i -> Math.max(-1, Math.min(1, (pro[i] - contra[i]) / 2)))
        .sum();
  }

  public byte[] toBytes() throws IOException {
    return FORMAT.encode(
        out -> {
          for (Mixture mixture : mixtures.values()) {
            mixture.write(out);
          }
        });
  }

  public static PartitionModel parse(byte[] bytes) throws IOException {
    return FORMAT.decode(
        bytes, in -> new PartitionModel(label -> Mixture.read(in, dimensions(label))));
  }

  private static int dimensions(Label label) {
    return switch (label) {
      case SPEECH, SPEECH_OVER_SOUND, MUSIC, OTHER -> SoundFeatures.TEXTURE_DIMENSIONS;
      case WIDE, TELEPHONE -> SoundFeatures.BANDWIDTH_DIMENSIONS;
      case FEMALE, MALE -> 1;
    };
  }
}
