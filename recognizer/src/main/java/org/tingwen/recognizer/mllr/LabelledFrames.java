package org.tingwen.recognizer.mllr;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.frontend.FeatureTransform;

/** Frames of a speaker's speech, each with the senone that it was heard as. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record LabelledFrames(float[][] frames, int[] senones) {
  /** Those of some utterances that are not silence. */
  public static LabelledFrames ofSpeech(List<float[][]> utterances, List<int[]> senones) {
    float[][] frames = utterances.stream().flatMap(Arrays::stream).toArray(float[][]::new);
    int[] labels = senones.stream().flatMapToInt(Arrays::stream).toArray();
    int[] speech =
        IntStream.range(0, labels.length).filter(t -> labels[t] != StateTying.SILENCE).toArray();
    return new LabelledFrames(
        Arrays.stream(speech).mapToObj(t -> frames[t]).toArray(float[][]::new),
        Arrays.stream(speech).map(t -> labels[t]).toArray());
  }

  LabelledFrames transformed(FeatureTransform transform) {
    return new LabelledFrames(transform.apply(frames), senones);
  }

  /** The best Gaussian of each frame's senone. */
  int[] nearest(List<Mixture> mixtures) {
    return IntStream.range(0, frames.length)
        .map(t -> mixtures.get(senones[t]).nearest(frames[t]))
        .toArray();
  }
}
