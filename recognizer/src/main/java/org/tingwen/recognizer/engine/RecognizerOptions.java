package org.tingwen.recognizer.engine;

import java.util.EnumSet;

/**
 * Which steps our own kind of recognizer takes. The defaults are the most accurate. A step whose
 * part a model lacks is passed over. Immutable.
 */
public final class RecognizerOptions {
  enum Step {
    GAUSSIAN,
    RESCORING,
    FOUR_GRAMS,
    WORD_CLASSES,
    CHARACTER_MODEL,
    LOOK_AHEAD,
    ADAPTATION,
    TEMPO_NORMALIZATION,
    RECURRING_NAMES,
    LANGUAGE_CHECK
  }

  private static final RecognizerOptions DEFAULTS =
      new RecognizerOptions(EnumSet.complementOf(EnumSet.of(Step.GAUSSIAN, Step.FOUR_GRAMS)));

  private final EnumSet<Step> steps;

  private RecognizerOptions(EnumSet<Step> steps) {
    this.steps = steps;
  }

  public static RecognizerOptions defaults() {
    return DEFAULTS;
  }

  /** Whether to use the Gaussian acoustic model although there is a neural one. */
  public RecognizerOptions withGaussian(boolean on) {
    return with(Step.GAUSSIAN, on);
  }

  /**
   * Whether the word graph that the bigram search leaves is rescored at all: first by the trigram.
   */
  public RecognizerOptions withRescoring(boolean on) {
    return with(Step.RESCORING, on);
  }

  /** Whether rescoring uses 4-grams. Off by default, since the built-in ones gain nothing. */
  public RecognizerOptions withFourGrams(boolean on) {
    return with(Step.FOUR_GRAMS, on);
  }

  /** Whether rescoring uses the trigram of word classes. */
  public RecognizerOptions withWordClasses(boolean on) {
    return with(Step.WORD_CLASSES, on);
  }

  /** Whether rescoring uses the neural model of characters. */
  public RecognizerOptions withCharacterModel(boolean on) {
    return with(Step.CHARACTER_MODEL, on);
  }

  /** Whether a backward pass over syllables guides the pruning. */
  public RecognizerOptions withLookAhead(boolean on) {
    return with(Step.LOOK_AHEAD, on);
  }

  /** Whether to adapt to each speaker: Gaussians in several steps, a network by its input. */
  public RecognizerOptions withAdaptation(boolean on) {
    return with(Step.ADAPTATION, on);
  }

  /** Whether a network hears fast speech a second time, slowed down to the usual tempo. */
  public RecognizerOptions withTempoNormalization(boolean on) {
    return with(Step.TEMPO_NORMALIZATION, on);
  }

  /**
   * Whether a name that is heard surely in one place becomes likelier in the rest of a recording.
   */
  public RecognizerOptions withRecurringNames(boolean on) {
    return with(Step.RECURRING_NAMES, on);
  }

  /** Whether speech that is not Mandarin is marked as such, and given no words. */
  public RecognizerOptions withLanguageCheck(boolean on) {
    return with(Step.LANGUAGE_CHECK, on);
  }

  private RecognizerOptions with(Step step, boolean on) {
    EnumSet<Step> changed = steps.clone();
    if (on) {
      changed.add(step);
    } else {
      changed.remove(step);
    }
    return new RecognizerOptions(changed);
  }

  boolean has(Step step) {
    return steps.contains(step);
  }
}
