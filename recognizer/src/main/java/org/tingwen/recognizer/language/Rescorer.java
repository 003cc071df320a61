package org.tingwen.recognizer.language;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.store.ModelFolder;

/**
 * The language models that are too costly for the search, combined for rescoring. With P4 the
 * 4-gram, Pc the class trigram and Pn the neural model, a word scores
 *
 * <pre>(1 - n) log((1 - c) P4 + c Pc) + n log Pn</pre>
 *
 * A model that is absent has no weight. A word that adaptation added is unknown to all three, and
 * keeps its score under the adapted trigram. Safe to share between threads.
 */
public record Rescorer(
    LanguageParts base,
    @Nullable FourGrams fourGrams,
    @Nullable ClassModel classes,
    @Nullable CharacterModel characters)
    implements AutoCloseable {
  private static final double CLASS_WEIGHT = 0.25;
  private static final double NEURAL_WEIGHT = 0.35;

  /** With none of the three. */
  public Rescorer(LanguageParts base) {
    this(base, null, null, null);
  }

  /** Those of a folder's models that it has and that are wanted. */
  public static Rescorer read(
      ModelFolder folder, LanguageParts base, boolean fourGrams, boolean classes, boolean neural)
      throws IOException {
    return new Rescorer(
        base,
        fourGrams ? folder.readIfPresent(ModelFolder.FOUR_GRAMS, FourGrams::parse) : null,
        classes ? folder.readIfPresent(ModelFolder.CLASSES, ClassModel::parse) : null,
        neural ? folder.readIfPresent(ModelFolder.CHARACTERS, CharacterModel::parse) : null);
  }

  /** Whether it would only repeat the trigram. */
  public boolean isEmpty() {
    return fourGrams == null && classes == null && characters == null;
  }

  /** For each node but the root, the log score of its word after the words before it. */
  public float[] logScores(WordTree tree) {
    float[] neural = characters == null ? null : characters.logProbabilities(tree, base.lexicon());
    float[] scores = new float[tree.size()];
    for (int node = WordTree.ROOT + 1; node < scores.length; node++) {
      int earlier = tree.wordBefore(node, 2);
      int previous = tree.wordBefore(node, 1);
      int word = tree.word(node);
      scores[node] = base.trigram().logProbability(earlier, previous, word);
      if (!base.lexicon().isAdded(word)) {
        double mixed =
            Math.log(
                ofNGrams(
                    tree.wordBefore(node, 3), earlier, previous, word, Math.exp(scores[node])));
        scores[node] =
            (float) (neural == null ? mixed : mixed + NEURAL_WEIGHT * (neural[node] - mixed));
      }
    }
    return scores;
  }

  private double ofNGrams(int earliest, int earlier, int previous, int word, double ofTrigram) {
    double ofWords = ofTrigram;
    if (fourGrams != null) {
      long history = NGramTable.key(NGramTable.key(earliest, earlier), previous);
      ofWords = fourGrams.probability(history, word, ofTrigram);
    }
    return classes == null
            || Math.max(word, Math.max(earlier, previous)) >= classes.vocabularySize()
        ? ofWords
        : ofWords + CLASS_WEIGHT * (classes.probability(earlier, previous, word) - ofWords);
  }

  @Override
  public void close() {
    if (characters != null) {
      characters.close();
    }
  }
}
