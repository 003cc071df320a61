package org.tingwen.mandarin.text;

/**
 * How much a decoding looks like Chinese or English text, as against the wrong encoding's jumble.
 *
 * @param text the decoding
 * @param score the mean log probability of its characters, less that of a random character
 */
record Plausibility(String text, double score) {
  /** Enough characters to tell encodings apart, not counting ASCII. */
  private static final int SAMPLE = 2000;

  private static final double PLAIN_SCORE = 4;
  private static final double ODD_SCORE = -4;
  private static final String PUNCTUATION = "。、“”‘’《》〈〉「」『』【】—·\t\r\n";

  /** Loads the counts on first use, which UTF-8 files never come to. */
  private static final class Counts {
    static final int[] OF_CHARACTER = new int[Character.MAX_VALUE + 1];

    static {
      for (Word word : new CoreDictionary().words()) {
        word.text().chars().forEach(c -> OF_CHARACTER[c] += word.frequency());
      }
    }
  }

  static Plausibility of(String text) {
    int end = 0;
    for (int sampled = 0; end < text.length() && sampled < SAMPLE; end++) {
      sampled += text.charAt(end) > 0x7f ? 1 : 0;
    }
    String sample = NormalizedText.of(text.substring(0, end)).text();
    return new Plausibility(
        text, sample.chars().mapToDouble(Plausibility::score).average().orElse(0));
  }

  private static double score(int c) {
    if ((c >= ' ' && c < 0x7f) || PUNCTUATION.indexOf(c) >= 0) {
      return PLAIN_SCORE;
    }
    int count = NormalizedText.isCommonHan(c) ? Counts.OF_CHARACTER[c] : 0;
    return count == 0 ? ODD_SCORE : Math.log(count / 30.0);
  }

  boolean isText() {
    return score > 0;
  }
}
