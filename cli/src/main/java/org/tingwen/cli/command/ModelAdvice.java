package org.tingwen.cli.command;

import java.util.Optional;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** Recommends a pretrained model, once, when the built-in one was unsure of much that it heard. */
final class ModelAdvice {
  private static final String RECOMMENDED = "sensevoice";

  /** The page dims a word below this confidence too. */
  private static final double UNSURE = 0.6;

  /** Read speech has about a quarter of such words, and most talk a half. */
  private static final double NOTABLE_SHARE = 1 / 3.0;

  /** About a minute of speech. Less says little of an archive. */
  private static final int FEWEST_WORDS = 100;

  private final InstalledModels models;
  private long words;
  private long unsure;
  private boolean given;

  ModelAdvice(InstalledModels models) {
    this.models = models;
  }

  /** Counts what the built-in model has just made. */
  void add(Transcript transcript) {
    for (Word word : transcript.words()) {
      words++;
      unsure += word.confidence() < UNSURE ? 1 : 0;
    }
  }

  /** The advice, if it is due and has not been taken before. */
  Optional<String> take() {
    double share = (double) unsure / (double) words;
    if (given || words < FEWEST_WORDS || share < NOTABLE_SHARE) {
      return Optional.empty();
    }
    given = true;
    String install =
        models.folder(RECOMMENDED).isPresent()
            ? ""
            : "install one with 'tingwen model add " + RECOMMENDED + " --use', then ";
    return Optional.of(
        "the built-in model was unsure of "
            + Math.round(100 * share)
            + "% of the words that it heard, so searches will miss much. A pretrained model should"
            + " do better: "
            + install
            + "index again with '--model "
            + RECOMMENDED
            + " --retranscribe'");
  }
}
