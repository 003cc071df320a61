package org.tingwen.cli.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.trainer.ladder.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code train} command. */
@Command(
    name = "train",
    description = "Train a model from transcribed speech and text. A second run resumes the first.",
    footer = {"", "Example:", "  tingwen train --speech train.tsv --text news --out my-model"})
@SuppressWarnings("NullAway.Init") // picocli sets the required options
public final class TrainCommand extends Subcommand {
  @Option(
      names = "--speech",
      required = true,
      paramLabel = "PATH",
      description =
          "A table of clips with the columns audio, speaker and text; a Kaldi data folder; or the folder of AISHELL-1, THCHS-30 or Common Voice. Repeatable.")
  private List<Path> speech = new ArrayList<>();

  @Option(
      names = "--text",
      paramLabel = "PATH",
      description =
          "Text for the language models: a .txt or .jsonl file, perhaps under xz, or a folder of them. Repeatable.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--tune-on",
      split = ",",
      paramLabel = "NAME",
      description =
          "The files of text, without extension, that are most like your recordings; by default all.")
  private List<String> tuning = new ArrayList<>();

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description =
          "Names and terms for the lexicon, one to a line, perhaps with a count. Repeatable.")
  private List<Path> wordLists = new ArrayList<>();

  @Option(
      names = "--other-languages",
      paramLabel = "TABLE",
      description = "Clips that are not Mandarin, so that the model learns to tell. Repeatable.")
  private List<Path> otherLanguages = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      description = "Go on training this model's network: a folder, or built-in.")
  private @Nullable String start;

  @Option(
      names = "--arpa",
      paramLabel = "FILE",
      description = "A language model to use instead of --text.")
  private @Nullable Path arpa;

  @Option(
      names = "--sounds",
      paramLabel = "DIR",
      description = "A folder with music, noise and rooms to mix with the speech.")
  private @Nullable Path sounds;

  @Option(
      names = "--features",
      paramLabel = "KIND",
      description =
          "Of the Gaussian model: mfcc, lda_cepstra (the default), lda_filter_banks, or plp, which"
              + " adds adaptive and discriminative training.")
  private Training.Features features = Training.Features.LDA_CEPSTRA;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Of the neural model; ${DEFAULT-VALUE} by default, and 0 for none.")
  private int epochs = Training.DEFAULT_EPOCHS;

  @Option(
      names = "--networks",
      paramLabel = "N",
      description =
          "Acoustic networks to train in turn and average; 1 by default. With --from, any that the"
              + " model lacks are added to it.")
  private int networks = 1;

  @Option(
      names = "--dev",
      paramLabel = "TABLE",
      description =
          "Calibrate confidences on these clips, and print each step's errors on them. Repeatable.")
  private List<Path> devTables = new ArrayList<>();

  @Option(
      names = "--dev-speakers",
      paramLabel = "REGEX",
      description = "Add a column for the dev speakers whose names match. Repeatable.")
  private List<Pattern> devSpeakers = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The model folder to make.")
  private Path model;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Where the stages are kept; by default work in the model folder.")
  private @Nullable Path work;

  @Override
  public Integer call() throws IOException {
    if (arpa != null && !texts.isEmpty()) {
      throw misuse("give either --text or --arpa, not both");
    }
    if (texts.isEmpty() && !wordLists.isEmpty()) {
      throw misuse("--words needs --text; to add words to a model, see: tingwen adapt --help");
    }
    Training training = new Training(work == null ? model.resolve("work") : work, err()::println);
    try {
      configure(training);
    } catch (IllegalArgumentException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
    training.train(model);
    err().println("the model is in " + model);
    if (!devTables.isEmpty()) {
      out().print(training.compare());
    }
    return SUCCESS;
  }

  private void configure(Training training) throws IOException {
    training.features(features).epochs(epochs).networks(networks);
    for (Path table : speech) {
      training.speech(table);
    }
    for (Path path : texts) {
      training.text(path);
    }
    for (Path table : devTables) {
      training.dev(table);
    }
    for (Path table : otherLanguages) {
      training.otherLanguages(table);
    }
    if (InstalledModels.BUILT_IN.equals(start)) {
      training.fromBuiltIn();
    } else if (start != null) {
      training.from(Path.of(start));
    }
    wordLists.forEach(training::words);
    tuning.forEach(training::tuneOn);
    devSpeakers.forEach(training::devSpeakers);
    if (arpa != null) {
      training.arpa(arpa);
    }
    if (sounds != null) {
      training.sounds(sounds);
    }
  }
}
