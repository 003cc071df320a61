package org.tingwen.cli.recognition;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.input.References;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Print a model's error rates and its speed on this machine.",
    footer = {
      "%nExamples:",
      "  tingwen model check sensevoice",
      "  tingwen model check sensevoice --reference clips.tsv"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ModelCheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description = "An installed model's name, built-in, or a model's folder.")
  private String name;

  @Option(
      names = "--reference",
      paramLabel = "TABLE",
      description =
          "Your own recordings and their text, in the tab-separated columns audio and text. By"
              + " default the sample corpus, which is synthetic.")
  private @Nullable Path reference;

  @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw misuse("--threads must be at least 1, not " + threads);
    }
    if (name.isBlank()) {
      throw misuse("the name of a model cannot be empty");
    }
    var check = new ModelCheck(ModelOption.of(name), threads, out(), err(), this::warn);
    boolean whole =
        reference == null
            ? check.onSampleCorpus(Integer.MAX_VALUE)
            : check.on(new References(reference));
    return whole ? SUCCESS : FAILURE;
  }
}
