package org.tingwen.trainer.ladder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.HmmRecognizer;
import org.tingwen.recognizer.search.ConfidenceModel;
import org.tingwen.recognizer.search.HeardWord;
import org.tingwen.trainer.corpus.RightWords;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.network.LogisticRegression;
import org.tingwen.trainer.network.LogisticRegression.Outcome;

/** Fits a {@link ConfidenceModel} to speech that the recognizer was not trained on. */
final class Calibration {
  private static final int LEAST_WORDS = 1000;
  private static final double RIDGE = 0.1;

  private Calibration() {}

  /** None if the clips yield too few words. */
  static Optional<ConfidenceModel> fit(HmmRecognizer recognizer, List<SpeechClip> clips)
      throws IOException {
    List<Outcome> outcomes =
        Workers.onAllCores(clips, clip -> outcomes(recognizer.decode(clip.audio()), clip.text()))
            .stream()
            .flatMap(List::stream)
            .toList();
    return outcomes.size() < LEAST_WORDS
        ? Optional.empty()
        : Optional.of(new ConfidenceModel(LogisticRegression.fit(outcomes, RIDGE)));
  }

  private static List<Outcome> outcomes(List<List<HeardWord>> sentences, String reference) {
    BitSet right =
        RightWords.among(
            sentences.stream().flatMap(List::stream).map(HeardWord::text).toList(), reference);
    List<Outcome> outcomes = new ArrayList<>();
    for (List<HeardWord> sentence : sentences) {
      for (int word = 0; word < sentence.size(); word++) {
        outcomes.add(
            new Outcome(ConfidenceModel.features(sentence, word), right.get(outcomes.size())));
      }
    }
    return outcomes;
  }
}
