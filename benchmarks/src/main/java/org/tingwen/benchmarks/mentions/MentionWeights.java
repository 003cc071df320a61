package org.tingwen.benchmarks.mentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.searcher.detection.Evidence;
import org.tingwen.trainer.network.LogisticRegression;
import org.tingwen.trainer.network.LogisticRegression.Outcome;

/**
 * Fits the weights of the evidence for a mention, and writes the searcher's table of them. It
 * learns from half of ODSQA's names, from so many {@code phrases} of its passages that hold none of
 * the names, and from half the words of some {@code sets} of clips.
 */
public final class MentionWeights implements Measurement {
  private static final double RIDGE = 0.1;

  @Override
  public void run(Trial trial) throws IOException {
    NameSet passages = NameSet.passages(trial);
    List<Outcome> outcomes = new ArrayList<>(passages.outcomes(passages.half(true)));
    outcomes.addAll(
        passages.outcomes(passages.phrases(Integer.parseInt(trial.parameter("phrases")))));
    try (Recognizer recognizer = Recognizers.builtIn()) {
      for (String set : trial.parameter("sets").split(" ", -1)) {
        NameSet clips = NameSet.clips(trial, set, recognizer);
        outcomes.addAll(clips.outcomes(clips.half(true)));
      }
    }
    float[] weights = LogisticRegression.fit(outcomes, RIDGE);
    List<String> lines = new ArrayList<>();
    lines.add("# The weight of each feature in the log odds of a mention.");
    lines.add("# Made by: benchmarks/run mention-weights");
    Evidence.Feature[] features = Evidence.Feature.values();
    for (int i = 0; i < features.length; i++) {
      lines.add(String.format(Locale.ROOT, "%s %.3f", features[i].label(), weights[i]));
    }
    Files.write(trial.work().resolve("weights.txt"), lines);
    trial.report("detections", outcomes.size());
    trial.report("right", (double) outcomes.stream().filter(Outcome::right).count());
  }
}
