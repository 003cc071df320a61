package org.tingwen.searcher.detection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.tingwen.indexer.lattice.SoundLattice;

/** Finds the mentions of some names in lattices. Immutable. */
public final class Detector {
  /** A detection of this probability or more is judged real. */
  public static final double THRESHOLD = 0.6;

  private record Aligned(int firstNode, int lastNode, boolean literal, Evidence evidence) {}

  private final List<SoundPattern> patterns;
  private final List<PatternAligner> aligners;

  /** Makes a detector for any of some patterns. */
  public Detector(List<SoundPattern> patterns) {
    this.patterns = List.copyOf(patterns);
    this.aligners = patterns.stream().map(PatternAligner::new).toList();
  }

  public List<SoundPattern> patterns() {
    return patterns;
  }

  /** Those of the threshold or more, in order. Of two that overlap, the likelier is kept. */
  public List<Detection> detect(SoundLattice lattice, double threshold) {
    List<Aligned> all = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      SoundPattern pattern = patterns.get(i);
      aligners
          .get(i)
          .align(
              lattice,
              (last, node) ->
                  all.add(
                      new Aligned(
                          last.firstNode(),
                          node,
                          pattern.isLiteral(),
                          new Evidence(pattern, lattice, last))));
    }
    return all.isEmpty() ? List.of() : withoutOverlaps(weighed(all), threshold);
  }

  private static List<Detection> weighed(List<Aligned> all) {
    boolean anyVerbatim = all.stream().anyMatch(aligned -> aligned.evidence.isVerbatim());
    List<Detection> detections = new ArrayList<>(all.size());
    for (Aligned aligned : all) {
      Evidence evidence = aligned.evidence;
      if (anyVerbatim) {
        evidence.noteVerbatimInTheStory();
      }
      boolean exact = aligned.literal && evidence.hasSameCharacters();
      detections.add(
          new Detection(
              aligned.firstNode, aligned.lastNode, evidence.probability(), exact, evidence));
    }
    return detections;
  }

  /** The name's own characters go before any other alignment with them. */
  private static int betterFirst(Detection one, Detection other) {
    int order = Boolean.compare(other.evidence().isVerbatim(), one.evidence().isVerbatim());
    order = order != 0 ? order : Double.compare(other.probability(), one.probability());
    return order != 0 ? order : Boolean.compare(other.exact(), one.exact());
  }

  private static List<Detection> withoutOverlaps(List<Detection> detections, double threshold) {
    detections.sort(Detector::betterFirst);
    List<Detection> kept = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Detection detection : detections) {
      // A word that was said once is often an alternative to two neighbouring words.
      int margin = detection.evidence().usesAlternative() ? 1 : 0;
      int next = taken.nextSetBit(Math.max(0, detection.firstNode() - margin));
      if (next < 0 || next >= detection.lastNode() + margin) {
        taken.set(detection.firstNode(), detection.lastNode());
        if (detection.probability() >= threshold) {
          kept.add(detection);
        }
      }
    }
    kept.sort(Comparator.comparingInt(Detection::firstNode));
    return kept;
  }
}
