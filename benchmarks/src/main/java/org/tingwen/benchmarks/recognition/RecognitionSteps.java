package org.tingwen.benchmarks.recognition;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.trainer.ladder.Training;

/** The table that {@code tingwen train --dev} prints, for the built-in model as it is. */
public final class RecognitionSteps implements Measurement {
  @Override
  public void run(Trial trial) throws IOException {
    Training training =
        new Training(trial.scratch(), message -> {})
            .fromBuiltIn()
            .epochs(0)
            .speech(trial.data("speech/train.tsv"));
    for (String set : List.of("dev-news", "dev-crowd", "dev-wild")) {
      training.dev(trial.data("speech/" + set + ".tsv"));
    }
    for (String group : List.of("talk", "acted", "taiwan")) {
      training.devSpeakers(Pattern.compile(group + ".*"));
    }
    StepTable.report(training.compare(), trial);
  }
}
