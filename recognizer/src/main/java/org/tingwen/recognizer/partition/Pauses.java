package org.tingwen.recognizer.partition;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.recognizer.features.SoundFeatures;

/** Cuts speech where it is quietest. */
final class Pauses {
  /** Frames on either side of a cut that should be quiet. */
  private static final int REACH = 12;

  private static final int LEAST_PAUSE = 10;

  private Pauses() {}

  /** Pieces of at most {@code longest} frames, each but the last of at least {@code shortest}. */
  static List<Stretch> cut(SoundFeatures features, Stretch speech, int shortest, int longest) {
    List<Stretch> pieces = new ArrayList<>();
    int start = speech.start();
    while (speech.end() - start > longest) {
      int end =
          quietest(
              features, start + shortest, Math.min(start + longest, speech.end() - shortest / 2));
      pieces.add(new Stretch(start, end));
      start = end;
    }
    pieces.add(new Stretch(start, speech.end()));
    return pieces;
  }

  /** Whether a cut has a tenth of a second of quiet around it, more than lies within a word. */
  static boolean isPause(SoundFeatures features, int cut) {
    return features.loudFrames(cut - REACH, cut + REACH).count() <= 2 * REACH - LEAST_PAUSE;
  }

  private static int quietest(SoundFeatures features, int from, int to) {
    int quietest = from;
    float least = Float.POSITIVE_INFINITY;
    for (int frame = from; frame <= to; frame++) {
      float level = 0;
      for (int t = frame - REACH; t < frame + REACH; t++) {
        level += features.level(t);
      }
      if (level < least) {
        least = level;
        quietest = frame;
      }
    }
    return quietest;
  }
}
