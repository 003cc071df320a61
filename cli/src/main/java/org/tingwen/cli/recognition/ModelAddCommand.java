package org.tingwen.cli.recognition;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.output.ProgressBar;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.recognizer.install.InstalledModel;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.recognizer.install.ModelSource;
import org.tingwen.recognizer.install.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "add",
    description =
        "Install a model, and check it on the sample corpus. A download that breaks off goes on when run again.",
    footer = {
      "%nExamples:",
      "  tingwen model add sensevoice --use",
      "  tingwen model add sherpa-onnx-zh-wenet-aishell.tar.bz2 --name wenet"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ModelAddCommand extends Subcommand {
  /** Two and a half minutes of speech, which is enough to tell a model that does not work. */
  private static final int RECORDINGS_TO_CHECK = 8;

  @Parameters(
      paramLabel = "SOURCE",
      description =
          "A folder, a zip or tar archive, an archive's URL, or the name sensevoice or zipformer.")
  private String location;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What to call it; by default what the source is called.")
  private @Nullable String name;

  @Option(
      names = "--sha256",
      paramLabel = "HEX",
      description =
          "Refuse the archive unless it has this checksum, instead of a named model's own.")
  private @Nullable String sha256;

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "A folder to download a named model's archive from, instead of GitHub.")
  private @Nullable String mirror;

  @Option(names = "--use", description = "Also make it the model in use.")
  private boolean use;

  @Override
  public Integer call() throws IOException {
    InstalledModels models = InstalledModels.ofUser();
    var meter = new Meter();
    InstalledModel model;
    try {
      ModelSource source = source();
      if (source.isPublished() && Files.exists(Path.of(location))) {
        warn(location + " is a published model's name; for the one here, write ./" + location);
      }
      source.licence().ifPresent(err()::println);
      err().println("Installing " + source);
      model = models.add(source, name == null ? source.name() : name, meter);
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e));
    } finally {
      meter.bar.clear();
    }
    out().println("Installed " + model.name() + " in " + model.folder());
    if (!model.sha256().isEmpty()) {
      out().println("SHA-256: " + model.sha256());
    }
    out()
        .println("Licence: " + (model.licence().isEmpty() ? "none came with it" : model.licence()));
    if (use) {
      models.use(model.name());
    }
    out().println((use ? "Using " : "To use it: tingwen model use ") + model.name());
    check(model);
    return SUCCESS;
  }

  /** The model is installed whatever comes of this. */
  private void check(InstalledModel model) {
    err().println("Checking it on part of the sample corpus");
    int threads = Runtime.getRuntime().availableProcessors();
    try {
      new ModelCheck(ModelOption.installed(model.name()), threads, out(), err(), this::warn)
          .onSampleCorpus(RECORDINGS_TO_CHECK);
    } catch (IOException | UncheckedIOException e) {
      warn(model.name() + " is installed, but could not be checked: " + Failures.describe(e));
    }
  }

  private ModelSource source() {
    ModelSource source = ModelSource.of(location);
    source = mirror == null ? source : source.withMirror(mirror);
    return sha256 == null ? source : source.withSha256(sha256);
  }

  /** Names each step, and shows its megabytes and the time that they will take. */
  private final class Meter implements Progress {
    private static final int MEGABYTE = 1_000_000;

    private final ProgressBar bar = new ProgressBar(err(), ProgressBar.onTerminal(), "MB");
    private @Nullable Step current;
    private long firstBytes;
    private long firstNanos;

    @Override
    public void at(Step step, long done, long total) {
      if (step != current || done < firstBytes) {
        current = step;
        firstBytes = done;
        firstNanos = System.nanoTime();
        bar.clear();
        err()
            .println(
                switch (step) {
                  case DOWNLOADING -> "Downloading";
                  case UNPACKING -> "Unpacking";
                  case CHECKING -> "Checking that it runs";
                });
      } else if (total >= MEGABYTE && done > firstBytes && done <= total) {
        double nanosEach = (double) (System.nanoTime() - firstNanos) / (done - firstBytes);
        bar.advance((int) (done / MEGABYTE), (int) (total / MEGABYTE));
        bar.expect(Duration.ofNanos((long) (nanosEach * (total - done))));
      }
    }
  }
}
