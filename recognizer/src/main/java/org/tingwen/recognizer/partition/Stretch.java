package org.tingwen.recognizer.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The frames from {@code start} up to {@code end}. */
record Stretch(int start, int end) {
  int length() {
    return end - start;
  }

  /** The runs of set bits, as stretches of so many frames to a bit. */
  static List<Stretch> runs(BitSet bits, int scale, int frames) {
    List<Stretch> runs = new ArrayList<>();
    int start = bits.nextSetBit(0);
    while (start >= 0) {
      int end = bits.nextClearBit(start);
      runs.add(new Stretch(start * scale, Math.min(frames, end * scale)));
      start = bits.nextSetBit(end);
    }
    return runs;
  }
}
