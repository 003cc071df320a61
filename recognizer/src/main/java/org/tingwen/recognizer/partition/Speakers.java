package org.tingwen.recognizer.partition;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The voices of a recording so far. */
final class Speakers {
  /** The largest {@link VoicePrint#distance} at which a piece joins a known speaker. */
  private static final float SAME_SPEAKER = 1.7f;

  /** Those silent for longest are forgotten beyond this, so that time stays linear. */
  private static final int MOST_REMEMBERED = 300;

  private final Set<Speaker> byLastHeard = new LinkedHashSet<>();

  /**
   * The speaker of each piece. Long pieces go first, to found the clusters that short ones join.
   */
  Map<VoiceChanges.Piece, Speaker> identify(List<VoiceChanges.Piece> pieces) {
    Map<VoiceChanges.Piece, Speaker> speakers = new HashMap<>();
    pieces.stream()
        .sorted(Comparator.comparingInt(piece -> -piece.stretch().length()))
        .forEachOrdered(piece -> speakers.put(piece, identify(piece.print())));
    return speakers;
  }

  private Speaker identify(VoicePrint print) {
    Speaker nearest = null;
    double least = SAME_SPEAKER;
    for (Speaker known : byLastHeard) {
      double distance = known.distance(print);
      if (distance <= least) {
        least = distance;
        nearest = known;
      }
    }
    if (nearest == null) {
      nearest = new Speaker(print);
    } else {
      nearest.add(print);
      byLastHeard.remove(nearest);
    }
    byLastHeard.add(nearest);
    if (byLastHeard.size() > MOST_REMEMBERED) {
      byLastHeard.remove(byLastHeard.iterator().next());
    }
    return nearest;
  }
}
