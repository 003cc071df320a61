package org.tingwen.indexer.lattice;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/** Makes a {@link SoundLattice}, from the written words in order and from branches in any. */
public final class LatticeBuilder {
  /** Confidences are not told apart beyond this distance from 0 and 1. */
  private static final double MARGIN = 0.002;

  private record Branch(int firstNode, int lastNode, int firstArc, int endArc) {}

  private final ByteBuffersDataOutput written = new ByteBuffersDataOutput();
  private final ByteBuffersDataOutput branching = new ByteBuffersDataOutput();
  private final List<Branch> branches = new ArrayList<>();

  /** The node that the written words have reached. */
  public int node() {
    return count(written);
  }

  /** Adds a word of which no recognizer says how sure it is. */
  public void write(SoundedWord word) {
    write(word, sound -> 1);
  }

  /** A confidence of 1 means that there is none. */
  void write(SoundedWord word, ToDoubleFunction<Sound> confidence) {
    int from = node();
    append(written, word, word.sounds(), 0, confidence);
    if (!word.equivalent().isEmpty()) {
      int firstArc = count(branching);
      append(branching, word, word.equivalent(), 0, confidence);
      branches.add(new Branch(from, node(), firstArc, count(branching)));
    }
  }

  /** Adds words that are as good as those written between two nodes. */
  public void branch(int from, int to, List<SoundedWord> words) {
    branch(from, to, words, 0, 1);
  }

  /** Adds words that a recognizer considered in place of those between two nodes. */
  void alternative(int from, int to, List<SoundedWord> words, double posterior) {
    branch(from, to, words, SoundLattice.ALTERNATIVE, posterior);
  }

  private void branch(int from, int to, List<SoundedWord> words, int flags, double posterior) {
    int firstArc = count(branching);
    words.forEach(word -> append(branching, word, word.sounds(), flags, sound -> posterior));
    if (from < to && !words.isEmpty()) {
      branches.add(new Branch(from, to, firstArc, count(branching)));
    }
  }

  public SoundLattice build() {
    int length = node();
    int arcs = length + count(branching);
    int size =
        SoundLattice.HEADER_BYTES
            + SoundLattice.ARC_BYTES * arcs
            + SoundLattice.BRANCH_BYTES * branches.size();
    ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(length).putInt(arcs).put(written.toArrayCopy()).put(branching.toArrayCopy());
    branches.sort(Comparator.comparingInt(Branch::firstNode));
    for (Branch branch : branches) {
      bytes.putInt(branch.firstNode).putInt(branch.lastNode);
      bytes.putInt(length + branch.firstArc).putInt(length + branch.endArc);
    }
    return new SoundLattice(new BytesRef(bytes.array()));
  }

  private static int count(ByteBuffersDataOutput arcs) {
    return (int) (arcs.size() / SoundLattice.ARC_BYTES);
  }

  private static void append(
      ByteBuffersDataOutput arcs,
      SoundedWord word,
      List<Sound> sounds,
      int flags,
      ToDoubleFunction<Sound> confidence) {
    int edge = SoundLattice.STARTS_WORD | (word.afterBreak() ? SoundLattice.AFTER_BREAK : 0);
    for (Sound sound : sounds) {
      double p = confidence.applyAsDouble(sound);
      int head = sound.syllable() | sound.tone() << SoundLattice.TONE_SHIFT | edge | flags;
      arcs.writeShort((short) (p < 1 ? head | SoundLattice.RECOGNIZED : head));
      arcs.writeShort((short) sound.character());
      arcs.writeByte(inSteps(word.cost() / sounds.size()));
      arcs.writeByte(p < 1 ? inSteps(Math.log((p + MARGIN) / (1 - p + MARGIN))) : 0);
      edge = 0;
    }
  }

  private static byte inSteps(double value) {
    return (byte) Math.round(value * SoundLattice.STEPS);
  }
}
