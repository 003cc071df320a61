package org.tingwen.recognizer.frontend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells speech from the pauses, so that a speaker's statistics do not depend on their length. */
final class LoudFrames {
  /** How far below its peak speech may fall, in the first PLP cepstrum: 35 dB. */
  private static final float RANGE = 2.7f;

  private final List<int[]> positions;

  /** Takes utterances whose first dimension is the first PLP cepstrum. */
  LoudFrames(List<float[][]> cepstra) {
    positions = cepstra.stream().map(LoudFrames::find).toList();
  }

  private static int[] find(float[][] frames) {
    if (frames.length == 0) {
      return new int[0];
    }
    double[] levels = Arrays.stream(frames).mapToDouble(frame -> frame[0]).sorted().toArray();
    double peak = levels[levels.length * 97 / 100];
    double threshold = Math.max(peak - RANGE, (peak + 3 * levels[levels.length / 20]) / 4);
    return IntStream.range(0, frames.length).filter(t -> frames[t][0] >= threshold).toArray();
  }

  /** The same frames in any features of the same utterances. */
  List<float[]> in(SpeakerFeatures features) {
    List<float[]> frames = new ArrayList<>();
    for (int i = 0; i < positions.size(); i++) {
      for (int t : positions.get(i)) {
        frames.add(features.utterances().get(i)[t]);
      }
    }
    return frames;
  }
}
