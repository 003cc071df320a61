package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.archive.IndexListener;
import org.tingwen.indexer.archive.IndexReport;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.mandarin.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = "Index an archive, or bring its index up to date.",
    footer = "%nExample:%n  tingwen index ~/broadcasts --index ~/broadcasts-index")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class IndexCommand extends Subcommand {
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);

  @Parameters(paramLabel = "ARCHIVE", description = "A folder of recordings, or one file.")
  private Path archive;

  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index folder.")
  private Path index;

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "Names and terms to keep whole, one a line, each with its pinyin if need be.")
  private @Nullable Path words;

  @Option(
      names = "--alternatives",
      negatable = true,
      description = "Index the words that came second in recognition, as a new index does.")
  private @Nullable Boolean alternatives;

  @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private ModelOption model;

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw misuse("--threads must be 1 or more, not " + threads);
    }
    long start = System.nanoTime();
    Indexer indexer = new Indexer(model::load).withThreads(threads).withListener(new Progress());
    if (words != null) {
      indexer = indexer.withUserWords(TextFiles.read(words).lines().toList());
    }
    if (alternatives != null) {
      indexer = indexer.withAlternatives(alternatives);
    }
    IndexReport report = indexer.index(archive, index);
    out()
        .printf(
            Locale.ROOT,
            "%d %s: %d added, %d updated, %d removed, %d failed; %d recognized (%.0f s of audio) in %.1f s%n",
            report.stories(),
            report.stories() == 1 ? "story" : "stories",
            report.added(),
            report.updated(),
            report.removed(),
            report.failures().size(),
            report.recognized(),
            report.recognizedSeconds(),
            (System.nanoTime() - start) / 1e9);
    return report.failures().isEmpty() ? SUCCESS : FAILURE;
  }

  private final class Progress implements IndexListener {
    private long lastShown = System.nanoTime();

    @Override
    public void progress(int done, int total) {
      if (done > 0 && System.nanoTime() - lastShown >= PROGRESS_INTERVAL.toNanos()) {
        lastShown = System.nanoTime();
        err().println(done + " of " + total + " recordings");
      }
    }

    @Override
    public void warning(String message) {
      warn(message);
    }

    @Override
    public void failure(IndexReport.Failure failure) {
      err().println("tingwen: " + failure.source() + ": " + Failures.describe(failure.cause()));
    }
  }
}
