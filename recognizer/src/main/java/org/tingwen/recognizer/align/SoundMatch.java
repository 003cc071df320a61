package org.tingwen.recognizer.align;

import java.util.Arrays;
import java.util.List;

/** Pairs the syllables of a text with those that were heard, allowing either to skip some. */
public final class SoundMatch {
  /** Syllables compared at once. Half are settled each time, which keeps the work linear. */
  private static final int SPAN = 3000;

  private SoundMatch() {}

  /** For each written syllable, the position of the same heard one, or -1. Positions ascend. */
  public static int[] match(List<String> written, List<String> heard) {
    int[] matches = new int[written.size()];
    Arrays.fill(matches, -1);
    int i = 0;
    int j = 0;
    while (i < written.size() && j < heard.size()) {
      List<String> left = written.subList(i, Math.min(written.size(), i + SPAN));
      List<String> right = heard.subList(j, Math.min(heard.size(), j + SPAN));
      short[][] gains = gains(left, right);
      int a = 0;
      int b = 0;
      while (a < Math.min(left.size(), SPAN / 2) && b < Math.min(right.size(), SPAN / 2)) {
        if (gains[a][b] == gains[a + 1][b]) {
          a++;
        } else if (gains[a][b] == gains[a][b + 1]) {
          b++;
        } else {
          matches[i + a++] = j + b++;
        }
      }
      i += a;
      j += b;
    }
    return matches;
  }

  /** The worth of the best pairing of each two tails. Runs count extra: lone matches are chance. */
  private static short[][] gains(List<String> left, List<String> right) {
    short[][] gains = new short[left.size() + 1][right.size() + 1];
    for (int a = left.size() - 1; a >= 0; a--) {
      for (int b = right.size() - 1; b >= 0; b--) {
        int gain = Math.max(gains[a + 1][b], gains[a][b + 1]);
        if (same(left, a, right, b)) {
          int neighbours =
              (same(left, a - 1, right, b - 1) ? 1 : 0) + (same(left, a + 1, right, b + 1) ? 1 : 0);
          gain = Math.max(gain, gains[a + 1][b + 1] + 1 + 3 * neighbours);
        }
        gains[a][b] = (short) gain;
      }
    }
    return gains;
  }

  private static boolean same(List<String> left, int a, List<String> right, int b) {
    return a >= 0
        && b >= 0
        && a < left.size()
        && b < right.size()
        && left.get(a).equals(right.get(b));
  }
}
