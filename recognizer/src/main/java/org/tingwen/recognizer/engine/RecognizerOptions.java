package org.tingwen.recognizer.engine;

/** Which steps our own kind of recognizer takes. The defaults are the most accurate. Immutable. */
public final class RecognizerOptions {
  private static final RecognizerOptions DEFAULTS = new RecognizerOptions(false, true, true, true);

  private final boolean gaussian;
  private final boolean rescoring;
  private final boolean lookAhead;
  private final boolean adaptation;

  private RecognizerOptions(
      boolean gaussian, boolean rescoring, boolean lookAhead, boolean adaptation) {
    this.gaussian = gaussian;
    this.rescoring = rescoring;
    this.lookAhead = lookAhead;
    this.adaptation = adaptation;
  }

  public static RecognizerOptions defaults() {
    return DEFAULTS;
  }

  /** Whether to use the Gaussian acoustic model although there is a neural one. */
  public RecognizerOptions withGaussian(boolean on) {
    return new RecognizerOptions(on, rescoring, lookAhead, adaptation);
  }

  /** Whether the trigram rescores the word graph that the bigram search leaves. */
  public RecognizerOptions withRescoring(boolean on) {
    return new RecognizerOptions(gaussian, on, lookAhead, adaptation);
  }

  /** Whether a backward pass over syllables guides the pruning. */
  public RecognizerOptions withLookAhead(boolean on) {
    return new RecognizerOptions(gaussian, rescoring, on, adaptation);
  }

  /** Whether to adapt to each speaker: Gaussians by MLLR, and the neural model by its input. */
  public RecognizerOptions withAdaptation(boolean on) {
    return new RecognizerOptions(gaussian, rescoring, lookAhead, on);
  }

  boolean gaussian() {
    return gaussian;
  }

  boolean rescoring() {
    return rescoring;
  }

  boolean lookAhead() {
    return lookAhead;
  }

  boolean adaptation() {
    return adaptation;
  }
}
