package org.tingwen.indexer.correction;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.recognizer.audio.Retiming;
import org.tingwen.recognizer.transcript.Transcript;

/** Applies stored corrections to a transcript that is being indexed. */
public final class Replay {
  private Replay() {}

  /**
   * A transcript with corrections applied, oldest first. One that does not fit is warned of.
   *
   * @param recognized whether the transcript is a recognizer's
   * @param retiming for the corrections whose seconds were counted
   */
  public static Transcript of(
      List<Correction> corrections,
      MandarinAnalyzer analyzer,
      Transcript transcript,
      boolean recognized,
      Retiming retiming,
      Consumer<String> warnings) {
    for (Correction stored : corrections) {
      Correction correction =
          stored.counted()
              ? stored.at(retiming.at(stored.start()), retiming.at(stored.end()))
              : stored;
      Optional<Transcript> corrected =
          new Anchor(correction, recognized, analyzer).applyTo(transcript);
      if (corrected.isEmpty()) {
        warnings.accept(
            String.format(
                Locale.ROOT,
                "the correction of '%s' to '%s' at %.1f s no longer fits its transcript; it is kept, and not applied",
                correction.replaced(),
                correction.text(),
                correction.start()));
      }
      transcript = corrected.orElse(transcript);
    }
    return transcript;
  }
}
