package org.tingwen.cli.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.indexer.archive.KnownText;
import org.tingwen.trainer.adapt.Adaptation;
import org.tingwen.trainer.adapt.Caption;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code adapt} command. */
@Command(
    name = "adapt",
    description = "Teach a model new names and phrasing from text, and new voices from recordings.",
    footer = {
      "",
      "Examples:",
      "  tingwen adapt --text news.jsonl --words names.txt --out my-model",
      "  tingwen adapt --audio archive --check check.tsv --out my-model"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required options
public final class AdaptCommand extends Subcommand {
  @Option(
      names = "--text",
      paramLabel = "PATH",
      description =
          "Contemporary text: a .txt or .jsonl file, perhaps under xz, or a folder of them. Repeatable.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "Names to add, one a line, each perhaps followed by its pinyin. Repeatable.")
  private List<Path> wordLists = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "How the text is mixed in: interpolation (the default) or count-merging.",
      converter = MethodName.class)
  private Adaptation.Method method = Adaptation.Method.INTERPOLATION;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "The text's share, between 0 and 1; by default tuned on its last tenth.")
  private @Nullable Double weight;

  @Option(
      names = "--audio",
      paramLabel = "PATH",
      description =
          "Recordings to learn from, or a folder of them. Subtitles beside them help. Repeatable.")
  private List<Path> audio = new ArrayList<>();

  @Option(
      names = "--speech",
      paramLabel = "PATH",
      description =
          "Transcribed clips to learn from too: a table or a corpus, as for train. Repeatable.")
  private List<Path> speech = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "An index of the recordings, whose corrections are learned from.")
  private @Nullable Path index;

  @Option(
      names = "--threshold",
      paramLabel = "C",
      description =
          "Learn from the words of at least this confidence; ${DEFAULT-VALUE} by default.")
  private double threshold = Adaptation.DEFAULT_THRESHOLD;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the recordings; ${DEFAULT-VALUE} by default.")
  private int epochs = Adaptation.DEFAULT_EPOCHS;

  @Option(
      names = "--sounds",
      paramLabel = "DIR",
      description = "A folder with music, noise and rooms to mix with the recordings.")
  private @Nullable Path sounds;

  @Option(
      names = "--check",
      paramLabel = "TABLE",
      description =
          "Transcribed clips on which to compare before and after. A worse model is not kept. Repeatable.")
  private List<Path> checks = new ArrayList<>();

  @Mixin private final ModelOption model = new ModelOption();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The model folder to make.")
  private Path out;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Keep transcripts and checkpoints here, for other runs to use.")
  private @Nullable Path work;

  @Override
  public Integer call() throws IOException {
    if (texts.isEmpty() && wordLists.isEmpty() && audio.isEmpty() && speech.isEmpty()) {
      throw misuse("give --text, --words, --audio or --speech to learn from");
    }
    if (index != null) {
      model.follow(index);
    }
    var adaptation = new Adaptation(model.folder().orElse(null), err()::println);
    try {
      adaptation.method(method).threshold(threshold).epochs(epochs);
      if (weight != null) {
        adaptation.weight(weight);
      }
    } catch (IllegalArgumentException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
    addInputs(adaptation);
    Optional<Adaptation.Check> check =
        work == null ? adaptation.run(out) : adaptation.run(out, work);
    check.ifPresent(
        rates ->
            out()
                .printf(
                    Locale.ROOT,
                    "character error rate before: %.1f%%%ncharacter error rate after: %.1f%%%n",
                    rates.before(),
                    rates.after()));
    if (check.map(Adaptation.Check::kept).orElse(true)) {
      err().println("the model is in " + out);
    } else {
      warn(
          "the adapted model is worse on the check set and was not kept; "
              + out
              + " holds the earlier one");
    }
    return SUCCESS;
  }

  private void addInputs(Adaptation adaptation) throws IOException {
    for (Path path : texts) {
      adaptation.text(path);
    }
    for (Path file : wordLists) {
      adaptation.words(file);
    }
    for (Path path : audio) {
      Map<Path, List<KnownText>> recordings = KnownText.list(path, index, this::warn);
      if (recordings.isEmpty()) {
        throw new IOException("there are no recordings in " + path);
      }
      recordings.forEach(
          (recording, known) ->
              adaptation.audio(recording, known.stream().map(AdaptCommand::caption).toList()));
    }
    for (Path corpus : speech) {
      adaptation.speech(corpus);
    }
    for (Path table : checks) {
      adaptation.check(table);
    }
    if (sounds != null) {
      adaptation.sounds(sounds);
    }
  }

  private static Caption caption(KnownText known) {
    return new Caption(known.start(), known.end(), known.text(), known.corrected());
  }

  /** Takes a hyphen for the underscore. */
  static final class MethodName implements CommandLine.ITypeConverter<Adaptation.Method> {
    @Override
    public Adaptation.Method convert(String name) {
      return Stream.of(Adaptation.Method.values())
          .filter(method -> method.name().equalsIgnoreCase(name.replace('-', '_')))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "expected interpolation or count-merging, but was '" + name + "'"));
    }
  }
}
