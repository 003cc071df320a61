package org.tingwen.recognizer.transcript;

/**
 * A word that lost to another at the same place. It may be longer or shorter than the winner.
 *
 * @param posterior the probability that this was said; those of one place sum to at most 1
 */
public record Alternative(String text, double posterior) {
  public Alternative {
    if (!(posterior >= 0 && posterior <= 1)) {
      throw new IllegalArgumentException("posterior must be from 0 to 1, not " + posterior);
    }
  }
}
