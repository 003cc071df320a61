package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.output.ProgressBar;
import org.tingwen.cli.shared.LazyRecognizer;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.cli.shared.TrackOption;
import org.tingwen.indexer.archive.IndexListener;
import org.tingwen.indexer.archive.IndexReport;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.indexer.story.Dates;
import org.tingwen.mandarin.encoding.TextFiles;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.trainer.adapt.DailyModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = "Index an archive, or bring its index up to date.",
    footer = {
      "%nExamples:",
      "  tingwen index broadcasts --index DIR",
      "  tingwen index broadcasts --index DIR --news articles.jsonl --days 3",
      "  tingwen index broadcasts --index DIR --model adapted --retranscribe"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class IndexCommand extends Subcommand {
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
      names = "--aliases",
      paramLabel = "FILE",
      description =
          "Names that find each other. A line has those of one thing, with commas between.")
  private @Nullable Path aliases;

  @Option(
      names = "--alternatives",
      negatable = true,
      description = "Index the words that came second in recognition, as a new index does.")
  private @Nullable Boolean alternatives;

  @Option(
      names = "--retranscribe",
      description = "Recognize again what another model recognized. Corrections are kept.")
  private boolean retranscribe;

  @Option(
      names = "--recut",
      description = "Cut all recordings into stories anew. Their ids may change.")
  private boolean recut;

  @Option(
      names = "--news",
      paramLabel = "PATH",
      description = "Dated text. Each recording is recognized with the help of its own day's.")
  private @Nullable Path news;

  @Option(
      names = "--days",
      paramLabel = "N",
      description =
          "With --news, the earlier days to use too; by default " + DailyModels.DEFAULT_DAYS + ".")
  private @Nullable Integer days;

  @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--watch", description = "Keep going, and index files as they come.")
  private boolean watch;

  @Option(
      names = "--settle",
      paramLabel = "SECONDS",
      description = "With --watch, how long a file must stay unchanged to be read; by default 10.")
  private int settle = 10;

  @Mixin private ModelOption model;
  @Mixin private TrackOption track;

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw misuse("--threads must be 1 or more, not " + threads);
    }
    if (settle < 1) {
      throw misuse("--settle must be 1 or more, not " + settle);
    }
    if (days != null && (news == null || days < 0)) {
      throw misuse("--days goes with --news, and must be 0 or more");
    }
    model.follow(index);
    Display display = new Display(model.name().equals(InstalledModels.BUILT_IN));
    try (LazyRecognizer recognizer = new LazyRecognizer(model::load);
        DailyModels daily = dailyModels(display)) {
      Indexer plain = configured(new Indexer(recognizer)).withListener(display);
      Indexer indexer = daily == null ? plain : plain.withDailyRecognizers(daily::on);
      if (watch) {
        err().println("Watching " + archive + "; Ctrl-C stops it.");
        indexer.watch(archive, index, Duration.ofSeconds(settle));
        return SUCCESS;
      }
      long start = System.nanoTime();
      IndexReport report = indexer.index(archive, index);
      display.bar.clear();
      Duration took = Duration.ofNanos(System.nanoTime() - start);
      out().println(summary(report) + "; took " + ProgressBar.span(took));
      printLeftOut(report);
      display.advise();
      return report.failures().isEmpty() ? SUCCESS : FAILURE;
    } finally {
      display.bar.clear();
    }
  }

  private @Nullable DailyModels dailyModels(Display display) throws IOException {
    return news == null
        ? null
        : new DailyModels(
            model.folder().orElse(null),
            news,
            Objects.requireNonNullElse(days, DailyModels.DEFAULT_DAYS),
            Dates::find,
            display::warning);
  }

  private Indexer configured(Indexer plain) throws IOException {
    Indexer indexer =
        plain
            .withThreads(threads)
            .withRetranscription(retranscribe)
            .withRecutting(recut)
            .withModelName(model.name())
            .withEagerModel(model.isGiven());
    if (words != null) {
      indexer = indexer.withUserWords(TextFiles.read(words).lines().toList());
    }
    if (aliases != null) {
      indexer = indexer.withAliases(TextFiles.read(aliases).lines().toList());
    }
    if (alternatives != null) {
      indexer = indexer.withAlternatives(alternatives);
    }
    return track.given().map(indexer::withTrack).orElse(indexer);
  }

  private void printLeftOut(IndexReport report) {
    if (!report.leftOut().isEmpty()) {
      StringJoiner counts = new StringJoiner(", ", "Left out: ", "");
      report
          .leftOut()
          .forEach(
              (extension, count) ->
                  counts.add(
                      count + (extension.isEmpty() ? " with no extension" : " ." + extension)));
      out().println(counts);
    }
    for (String name : report.unused()) {
      boolean unreadable = name.matches("(?is).*\\.(xlsb?|ods|et|numbers)");
      out().println("Not used: " + name + (unreadable ? "; save it as CSV or .xlsx" : ""));
    }
  }

  private static String summary(IndexReport report) {
    return String.format(
        Locale.ROOT,
        "%d %s: %d added, %d updated, %d removed, %d failed; %d recognized (%s of audio), %d reused",
        report.stories(),
        report.stories() == 1 ? "story" : "stories",
        report.added(),
        report.updated(),
        report.removed(),
        report.failures().size(),
        report.recognized(),
        ProgressBar.span(Duration.ofMillis(Math.round(1000 * report.recognizedSeconds()))),
        report.reused());
  }

  private final class Display implements IndexListener {
    private final ProgressBar bar = new ProgressBar(err(), ProgressBar.onTerminal(), "recordings");
    private Map<String, Integer> toldLeftOut = Map.of();
    private final ModelAdvice advice = new ModelAdvice(InstalledModels.ofUser());
    private final boolean builtIn;

    Display(boolean builtIn) {
      this.builtIn = builtIn;
    }

    void advise() {
      advice.take().ifPresent(this::warning);
    }

    @Override
    public void recognized(Transcript transcript) {
      if (builtIn) {
        advice.add(transcript);
      }
    }

    @Override
    public void progress(int done, int total) {
      bar.advance(done, total);
    }

    @Override
    public void shareDone(double share) {
      bar.reach(share);
    }

    @Override
    public void timeLeft(Duration left) {
      bar.expect(left);
    }

    @Override
    public void updated(IndexReport report) {
      bar.clear();
      out().println(summary(report));
      if (!report.leftOut().equals(toldLeftOut)) {
        printLeftOut(report);
        toldLeftOut = report.leftOut();
      }
      advise();
    }

    @Override
    public void warning(String message) {
      bar.clear();
      warn(message);
    }

    @Override
    public void failure(IndexReport.Failure failure) {
      bar.clear();
      err().println("tingwen: " + failure.source() + ": " + Failures.describe(failure.cause()));
    }
  }
}
