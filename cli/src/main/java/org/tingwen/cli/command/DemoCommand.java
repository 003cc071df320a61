package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.cli.input.SampleCorpus;
import org.tingwen.cli.output.Failures;
import org.tingwen.indexer.archive.IndexListener;
import org.tingwen.indexer.archive.IndexReport;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    description = "Index the sample corpus from its audio, and serve it.",
    footer = "%nExample:%n  tingwen demo --port 8080")
final class DemoCommand extends ServingCommand {
  private static final int RECORDINGS_PER_REPORT = 10;

  @Override
  Path prepareIndex(IOSupplier<Recognizer> recognizer) throws IOException {
    SampleCorpus corpus = SampleCorpus.find();
    Path writable =
        Files.isWritable(corpus.root()) ? corpus.root() : Files.createTempDirectory("tingwen");
    // An index keeps its transcripts when the model changes, and the demo should show this model's.
    String identity = recognizer.get().identity().replaceAll("[^\\w-]", "_");
    Path index = writable.resolve("target/demo-index").resolve(identity);
    IndexReport report =
        new Indexer(recognizer).withListener(new ProgressPrinter()).index(corpus.archive(), index);
    err().println(report.stories() + " stories are indexed in " + index);
    err().println("Try 颱風, 银行利率 or ditie, or speak one of sample-corpus/queries.tsv.");
    model.followIfPresent(index, this::warn);
    return index;
  }

  private final class ProgressPrinter implements IndexListener {
    @Override
    public void progress(int done, int total) {
      if (done < total && done % RECORDINGS_PER_REPORT == 0) {
        err().println("Recognizing the sample recordings: " + done + " of " + total + " done");
      }
    }

    @Override
    public void failure(IndexReport.Failure failure) {
      warn(failure.source() + " was left out: " + Failures.describe(failure.cause()));
    }
  }
}
