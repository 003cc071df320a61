package org.tingwen.recognizer.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tingwen.recognizer.features.SoundFeatures;

/**
 * Finds where the voice changes within unbroken speech. The speech is cut into pieces of a second
 * or two at its quietest moments, and the most alike neighbours are joined while they are alike.
 */
final class VoiceChanges {
  private static final int SHORTEST_PIECE = 70;
  private static final int LONGEST_PIECE = 220;

  /** A few syllables can sound unlike the rest of their voice, so less is never a turn. */
  private static final int SHORTEST_TURN = 150;

  /** The largest {@link VoicePrint#distance} at which neighbours are joined. */
  private static final float SAME_VOICE = 1.3f;

  /** Without a pause, a distance counts for this share: a false change there would split a word. */
  private static final double UNBROKEN = 0.5;

  /** A stretch of one voice. */
  record Piece(Stretch stretch, VoicePrint print) {
    Piece plus(Piece next) {
      return new Piece(new Stretch(stretch.start(), next.stretch.end()), print.plus(next.print));
    }
  }

  private VoiceChanges() {}

  static List<Piece> split(SoundFeatures features, Stretch speech) {
    List<Piece> pieces = new ArrayList<>();
    List<Double> distances = new ArrayList<>();
    for (Stretch stretch : Pauses.cut(features, speech, SHORTEST_PIECE, LONGEST_PIECE)) {
      pieces.add(new Piece(stretch, VoicePrint.of(features, stretch)));
    }
    for (int left = 0; left + 1 < pieces.size(); left++) {
      distances.add(distanceAfter(features, pieces, left));
    }
    while (!distances.isEmpty() && Collections.min(distances) < SAME_VOICE) {
      int left = distances.indexOf(Collections.min(distances));
      pieces.set(left, pieces.get(left).plus(pieces.remove(left + 1)));
      distances.remove(left);
      for (int changed = Math.max(0, left - 1);
          changed <= Math.min(left, distances.size() - 1);
          changed++) {
        distances.set(changed, distanceAfter(features, pieces, changed));
      }
    }
    return pieces;
  }

  private static double distanceAfter(SoundFeatures features, List<Piece> pieces, int left) {
    Piece first = pieces.get(left);
    Piece second = pieces.get(left + 1);
    double distance =
        first.print.distance(second.print)
            * (Pauses.isPause(features, first.stretch.end()) ? 1 : UNBROKEN);
    boolean brief = Math.min(first.stretch.length(), second.stretch.length()) < SHORTEST_TURN;
    return brief ? Math.min(distance, Math.nextDown(SAME_VOICE)) : distance;
  }
}
