package org.tingwen.spark.job;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.store.Commit;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.spark.source.Locations;
import org.tingwen.spark.source.Source;
import org.tingwen.spark.task.Scratch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The class that {@code spark-submit} runs. */
@Command(
    name = "spark-submit tingwen-spark-job.jar",
    description = "Recognize an archive's recordings, so that 'tingwen index' need not.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class RecognitionJob implements Callable<Integer> {
  @Parameters(
      paramLabel = "ARCHIVE",
      description = "A folder that every machine has at this path, or a Hadoop URI.")
  private String archive;

  @Option(
      names = "--index",
      required = true,
      paramLabel = "DIR",
      description = "The index folder, on the driver's machine.")
  private String index;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "A model's folder, an installed model's name, or built-in. By default the index's"
              + " model, or else the one in use.")
  private @Nullable String model;

  @Option(
      names = "--track",
      paramLabel = "TRACK",
      description = "The sound to use: a track's number, left, right, 2:left, or auto.")
  private @Nullable Track track;

  @Option(names = "--retranscribe", description = "Recognize again what another model recognized.")
  private boolean retranscribe;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // picocli reads it
  private boolean help;

  @Spec private CommandSpec spec;

  private RecognitionJob() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new RecognitionJob())
        .setExpandAtFiles(false)
        .registerConverter(Track.class, RecognitionJob::parseTrack);
  }

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    var report = new Report(spec.commandLine().getOut(), err);
    try {
      run(report);
      return report.hasFailures() ? ExitCode.SOFTWARE : ExitCode.OK;
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      err.println("tingwen: " + describe(e));
      return ExitCode.SOFTWARE;
    }
  }

  private void run(Report report) throws IOException, InterruptedException {
    SparkConf settings = settings();
    Path folder = indexFolder(settings);
    try (ChosenModel chosen = ChosenModel.of(model, folder);
        Scratch scratch = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")));
        var spark = new JavaSparkContext(settings)) {
      Source source = Source.at(archive, spark);
      Archive contents = source.scan(folder, scratch.path().resolve("archive"), report);
      if (contents.sources().isEmpty()) {
        throw new IOException("there are no recordings in " + archive);
      }
      IndexFolder opened = IndexFolder.create(folder);
      Commit.latest(opened); // refuses stories of a newer format
      Closeable claim = opened.claim();
      try (claim) {
        var options = new Run.Options(source, chosen, track, retranscribe);
        new Run(spark, options, opened, report).fill(contents, scratch.path());
      }
      report.summarize();
    }
  }

  private static SparkConf settings() {
    return new SparkConf()
        .setIfMissing("spark.app.name", "Tingwen")
        // At INFO, Spark writes a screenful for each recording.
        .setIfMissing("spark.log.level", "WARN")
        // Whatever the site prefers: jobs must start in order, and Spark's Kryo cannot read
        // records.
        .set("spark.scheduler.mode", "FIFO")
        .set("spark.serializer", JavaSerializer.class.getName());
  }

  private Path indexFolder(SparkConf settings) {
    Path folder =
        Locations.local(index)
            .orElseThrow(
                () ->
                    misuse("--index must be a folder that 'tingwen index' can open, not " + index));
    // A new folder on whichever machine got the driver would vanish with all the transcripts.
    if (settings.get("spark.submit.deployMode", "client").equals("cluster")
        && !IndexFolder.exists(folder)) {
      throw misuse("the driver's machine has no index in " + index + "; use --deploy-mode client");
    }
    return folder;
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private static Track parseTrack(String text) {
    try {
      return Track.parse(text);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static String describe(Exception failure) {
    if (failure instanceof UncheckedIOException
        && failure.getCause() instanceof IOException cause) {
      return describe(cause);
    }
    if (failure instanceof InvalidPathException) {
      return failure.getMessage() + "; run Java in a UTF-8 locale, such as LC_ALL=C.UTF-8";
    }
    if (failure instanceof NotDirectoryException) {
      return failure.getMessage() + ": not a folder";
    }
    return failure instanceof FileSystemException file && file.getReason() == null
        ? file.getFile() + ": " + IoFailures.describe(file)
        : IoFailures.describe(failure);
  }
}
