package org.tingwen.benchmarks.scale;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.indexer.archive.IndexReport;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;

/** What the index folder takes for an hour of real programmes, with the built-in model. */
public final class Footprint implements Measurement {
  @Override
  public void run(Trial trial) throws Exception {
    Path index = trial.scratch();
    IndexReport report;
    try (Recognizer recognizer = Recognizers.builtIn()) {
      report = new Indexer(() -> recognizer).index(trial.data("speech/programmes"), index);
    }
    double hours = report.recognizedSeconds() / 3600;
    for (String part : List.of("transcripts", "lucene", "statistics")) {
      trial.report(
          part + ", MB an hour", PathUtils.sizeOfDirectory(index.resolve(part)) / 1e6 / hours);
    }
  }
}
