package org.tingwen.recognizer.search;

/**
 * The settings of the search.
 *
 * @param acousticScale multiplies log likelihoods. Frames are not independent, so they overstate
 *     their evidence; the more so the shorter they are.
 * @param wordPenalty taken off for each word. More gives fewer insertions and more deletions.
 * @param beam paths this far below the best are dropped. Wider is slower and errs less.
 * @param maxTokens narrows the beam so that about this many paths survive a frame. It bounds the
 *     time that noise can take.
 * @param maxWordEnds the most words that may end in one frame. More gives a richer word graph.
 * @param graphBeam words whose best sentence is this far below the best are not rescored.
 * @param leastEvidence by how much words must fit a frame better than silence does. More keeps out
 *     more music, and loses faint speech.
 * @param lookAhead whether pruning also weighs the best syllables to come
 * @param consensus whether the result has the fewest expected errors, rather than the best score
 */
public record SearchOptions(
    float acousticScale,
    float wordPenalty,
    float beam,
    int maxTokens,
    int maxWordEnds,
    float graphBeam,
    float leastEvidence,
    boolean lookAhead,
    boolean consensus) {
  /** The {@link #acousticScale} for Gaussian models. */
  public static final float GAUSSIAN_SCALE = 0.07f;

  public SearchOptions {
    if (!(acousticScale > 0 && beam > 0 && graphBeam > 0 && maxTokens > 0 && maxWordEnds > 0)) {
      throw new IllegalArgumentException("the scale, the beams and the limits must be positive");
    }
  }

  public static SearchOptions forNeural(boolean lookAhead) {
    return new SearchOptions(0.8f, 0, 12, 1200, 40, 10, 1.9f, lookAhead, false);
  }

  public static SearchOptions forGaussian(boolean lookAhead, boolean consensus) {
    return new SearchOptions(GAUSSIAN_SCALE, 0, 14, 3000, 40, 10, 0, lookAhead, consensus);
  }

  /** For Gaussians on PLP features, which lose little by narrower beams. */
  public static SearchOptions forPlp(boolean lookAhead, boolean consensus) {
    return new SearchOptions(GAUSSIAN_SCALE, 0, 12, 1200, 40, 10, 0, lookAhead, consensus);
  }

  /** A few times as fast, for words that only serve to adapt to. */
  public SearchOptions hasty() {
    return new SearchOptions(
        acousticScale,
        wordPenalty,
        beam * 0.7f,
        400,
        15,
        graphBeam / 2,
        leastEvidence,
        lookAhead,
        false);
  }
}
