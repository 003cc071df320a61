package org.tingwen.indexer.lattice;

import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;

/**
 * A view of the bytes that hold a story's sounds. Arcs 0 to {@link #length} are the written text:
 * arc i leads from node i to node i + 1. A branch is a row of further arcs between two nodes: an
 * alternative of the recognizer's, or an equivalent form of a word.
 *
 * <pre>
 * lattice = written arcs (int), all arcs (int), arc..., branch... (by their first node)
 * arc     = syllable, tone and flags (short), character, cost (byte), log odds (byte)
 * branch  = first node (int), last node (int), first arc (int), the arc after its last (int)
 * </pre>
 */
public final class SoundLattice {
  static final int HEADER_BYTES = 2 * Integer.BYTES;
  static final int ARC_BYTES = 6;
  static final int BRANCH_BYTES = 4 * Integer.BYTES;

  static final int TONE_SHIFT = 9;
  static final int STARTS_WORD = 1 << 12;
  static final int AFTER_BREAK = 1 << 13;
  static final int ALTERNATIVE = 1 << 14;
  static final int RECOGNIZED = 1 << 15;

  /** Costs and log odds are kept in steps of one over this. */
  static final float STEPS = 8;

  private final byte[] bytes;
  private final int header;
  private final int arcs;
  private final int branches;
  private final int end;

  /** The bytes are not copied. */
  public SoundLattice(BytesRef stored) {
    bytes = stored.bytes;
    header = stored.offset;
    arcs = header + HEADER_BYTES;
    branches = arcs + ARC_BYTES * intAt(header + Integer.BYTES);
    end = header + stored.length;
  }

  public BytesRef bytes() {
    return new BytesRef(bytes, header, end - header);
  }

  /** The number of written arcs. */
  public int length() {
    return intAt(header);
  }

  public int syllable(int arc) {
    return head(arc) & ((1 << TONE_SHIFT) - 1);
  }

  public int tone(int arc) {
    return (head(arc) & (STARTS_WORD - 1)) >> TONE_SHIFT;
  }

  public char character(int arc) {
    return (char) (short) BitUtil.VH_LE_SHORT.get(bytes, arcs + ARC_BYTES * arc + 2);
  }

  public boolean startsWord(int arc) {
    return (head(arc) & STARTS_WORD) != 0;
  }

  public boolean endsWord(int arc) {
    return arcs + ARC_BYTES * (arc + 1) == branches || startsWord(arc + 1);
  }

  public boolean isAfterBreak(int arc) {
    return (head(arc) & AFTER_BREAK) != 0;
  }

  /** Whether the arc is of a word that the recognizer considered and did not write. */
  public boolean isAlternative(int arc) {
    return (head(arc) & ALTERNATIVE) != 0;
  }

  /** Whether a recognizer has said how sure it was of the arc. */
  public boolean hasConfidence(int arc) {
    return (head(arc) & RECOGNIZED) != 0;
  }

  /** The arc's share of the negative log frequency of its word. */
  public float cost(int arc) {
    return Byte.toUnsignedInt(bytes[arcs + ARC_BYTES * arc + 4]) / STEPS;
  }

  /** Of the recognizer's confidence, or of an alternative's posterior; 0 if there is none. */
  public float logOdds(int arc) {
    return bytes[arcs + ARC_BYTES * arc + 5] / STEPS;
  }

  public int branchCount() {
    return (end - branches) / BRANCH_BYTES;
  }

  public int firstNode(int branch) {
    return intAt(branches + BRANCH_BYTES * branch);
  }

  public int lastNode(int branch) {
    return intAt(branches + BRANCH_BYTES * branch + Integer.BYTES);
  }

  public int firstArc(int branch) {
    return intAt(branches + BRANCH_BYTES * branch + 2 * Integer.BYTES);
  }

  /** One more than the branch's last arc. */
  public int endArc(int branch) {
    return intAt(branches + BRANCH_BYTES * branch + 3 * Integer.BYTES);
  }

  private int head(int arc) {
    return (short) BitUtil.VH_LE_SHORT.get(bytes, arcs + ARC_BYTES * arc);
  }

  private int intAt(int offset) {
    return (int) BitUtil.VH_LE_INT.get(bytes, offset);
  }
}
