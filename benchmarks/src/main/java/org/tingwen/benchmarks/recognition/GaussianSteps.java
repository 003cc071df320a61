package org.tingwen.benchmarks.recognition;

import java.io.IOException;
import java.util.List;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.trainer.ladder.Training;

/** Trains the built-in Gaussian system anew, and measures each step. A second run resumes. */
public final class GaussianSteps implements Measurement {
  @Override
  public void run(Trial trial) throws IOException {
    Training training =
        new Training(trial.work().resolve("stages"), System.err::println)
            .fromBuiltIn()
            .epochs(0)
            .features(Training.Features.PLP)
            .speech(trial.data("speech/train.tsv"))
            .speech(trial.data("speech/train-words.tsv"))
            .speech(trial.work().resolve("synthetic/clips.tsv"));
    for (String set : List.of("dev-news", "dev-crowd", "dev-wild")) {
      training.dev(trial.data("speech/" + set + ".tsv"));
    }
    training.train(trial.work().resolve("model"));
    StepTable.report(training.compare(), trial);
  }
}
