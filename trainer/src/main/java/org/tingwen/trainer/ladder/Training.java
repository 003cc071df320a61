package org.tingwen.trainer.ladder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.features.GaussianFeatures;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.corpus.TextSource;
import org.tingwen.trainer.layout.Layouts;
import org.tingwen.trainer.layout.SpeechTable;
import org.tingwen.trainer.stage.Rung;

/**
 * A run of training, set up by its methods and then started. It climbs a ladder of stages: language
 * models, a flat start, tied Gaussians on MFCC, the same on LDA features, and the neural model.
 * Each leaves a usable model in a folder of its own, and a second run skips the finished ones.
 */
public final class Training {
  /** The features of the final Gaussian model. */
  public enum Features {
    MFCC,
    LDA_CEPSTRA,
    LDA_FILTER_BANKS,
    /** PLP, with all the further stages of adaptive and discriminative training. */
    PLP
  }

  /** The passes over the speech that the neural model gets unless told otherwise. */
  public static final int DEFAULT_EPOCHS = 20;

  private final Path work;
  private final Consumer<String> log;
  private final List<SpeechClip> clips = new ArrayList<>();
  private final List<TextSource> texts = new ArrayList<>();
  private final Set<String> tuning = new TreeSet<>();
  private final List<Path> wordLists = new ArrayList<>();
  private final List<SpeechClip> otherLanguages = new ArrayList<>();
  private final Comparison comparison = new Comparison();
  private @Nullable Path arpa;
  private @Nullable ModelFolder start;
  private Sounds sounds = Sounds.NONE;
  private Features features = Features.LDA_CEPSTRA;
  private int epochs = DEFAULT_EPOCHS;
  private int networks = 1;

  /** The work folder holds the stages and the decoded audio, 115 MB for each hour. */
  public Training(Path work, Consumer<String> log) {
    this.work = work;
    this.log = log;
  }

  /**
   * Adds a table of clips with the columns audio, text and, if known, speaker; or a Kaldi data
   * folder, or the training part of AISHELL-1, THCHS-30 or Common Voice.
   */
  public Training speech(Path corpus) throws IOException {
    clips.addAll(Layouts.read(corpus));
    return this;
  }

  /** Adds a file of text, or a folder of them. Each file gets a model and a weight of its own. */
  public Training text(Path path) throws IOException {
    texts.addAll(TextSource.under(path));
    return this;
  }

  /** Tunes the weights on part of this file of text, named without extension, and not on all. */
  public Training tuneOn(String name) {
    if (texts.stream().noneMatch(text -> text.name().equals(name))) {
      throw new IllegalArgumentException(
          "no text is named "
              + name
              + "; there are "
              + texts.stream().map(TextSource::name).toList());
    }
    tuning.add(name);
    return this;
  }

  /**
   * Adds a list of names and terms for the lexicon: one to a line, perhaps with a count after it.
   */
  public Training words(Path list) {
    wordLists.add(list);
    return this;
  }

  /**
   * Adds a table of clips, with the column audio, from which the model learns what is not Mandarin.
   */
  public Training otherLanguages(Path table) throws IOException {
    otherLanguages.addAll(SpeechTable.readUntranscribed(table));
    return this;
  }

  /**
   * Goes on training a model's network instead of starting anew. Its partitioner is kept, and so
   * are its Gaussians unless the features are PLP, and its language models unless there is text or
   * an ARPA file.
   */
  public Training from(Path model) throws IOException {
    return from(ModelFolder.at(model));
  }

  /** As {@link #from}, for the model that comes with Tingwen. */
  public Training fromBuiltIn() throws IOException {
    return from(ModelFolder.builtIn());
  }

  private Training from(ModelFolder model) throws IOException {
    if (!model.has(ModelFolder.NEURAL)) {
      throw new IOException(model + " has no network of Tingwen's own to go on training");
    }
    start = model;
    return this;
  }

  /** Takes the words and n-grams from an ARPA file instead of from text. */
  public Training arpa(Path file) {
    arpa = file;
    return this;
  }

  /** Augments with the recordings in this folder's music, noise and rooms. */
  public Training sounds(Path folder) throws IOException {
    sounds = Sounds.read(folder);
    return this;
  }

  public Training features(Features kind) {
    features = kind;
    return this;
  }

  /** With 0, there is no neural model. */
  public Training epochs(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of epochs cannot be " + count);
    }
    epochs = count;
    return this;
  }

  /**
   * The least number of acoustic networks, whose scores are averaged. Each is trained for all the
   * epochs. If the model that training goes on {@link #from} has fewer, it keeps its own unchanged.
   */
  public Training networks(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of networks cannot be " + count);
    }
    networks = count;
    return this;
  }

  /**
   * Adds a table of clips, never trained on, on which {@link #compare} measures and confidences are
   * calibrated.
   */
  public Training dev(Path table) throws IOException {
    comparison.addTable(table);
    return this;
  }

  /** Has {@link #compare} also report, apart, the dev speakers whose names match. */
  public Training devSpeakers(Pattern names) {
    comparison.addSpeakers(names);
    return this;
  }

  /** Trains what is not yet trained, and puts the model into a folder. */
  public void train(Path out) throws IOException {
    Stages stages = stages();
    Path model =
        start == null && epochs == 0 ? gaussian(stages) : calibrated(stages, neural(stages));
    Stages.copyModel(model, out);
    if (features == Features.PLP) {
      ModelFolder.at(calibrated(stages, stages.gaussian(Rung.TOP, start)))
          .copyTo(out, List.of(ModelFolder.GAUSSIAN, ModelFolder.GAUSSIAN_CONFIDENCE));
    }
  }

  private Path calibrated(Stages stages, Path model) throws IOException {
    if (!comparison.clips().isEmpty()) {
      stages.calibrate(model, comparison.clips());
    }
    return model;
  }

  /** The stage whose alignments the neural model starts from. */
  private Path gaussian(Stages stages) throws IOException {
    return stages.gaussian(
        features == Features.PLP
            ? GaussianFeatures.LDA_CEPSTRA
            : GaussianFeatures.valueOf(features.name()));
  }

  private Path neural(Stages stages) throws IOException {
    stages.characters();
    Path neural =
        start == null
            ? stages.neural(gaussian(stages), epochs, networks)
            : stages.continued(start, epochs, networks);
    if (!otherLanguages.isEmpty()) {
      stages.identifier(neural, otherLanguages);
    }
    return neural;
  }

  /**
   * Trains every kind of model, and returns a Markdown table of each step's errors and speed. With
   * PLP features the table is of their stages, also through a telephone line.
   */
  public String compare() throws IOException {
    Stages stages = stages();
    if (features == Features.PLP) {
      return new PaperTable(
              comparison, rung -> stages.gaussian(rung, start), work.resolve("table"), log)
          .make();
    }
    RecognizerOptions plain =
        RecognizerOptions.defaults()
            .withRescoring(false)
            .withWordClasses(false)
            .withCharacterModel(false)
            .withLookAhead(false)
            .withAdaptation(false)
            .withTempoNormalization(false)
            .withRecurringNames(false)
            .withLanguageCheck(false);
    var table = new StringBuilder(comparison.header());
    if (start == null) {
      compareGaussians(table, stages, plain);
    }
    if (start != null || epochs > 0) {
      compareNeural(table, stages, plain);
    }
    return table.toString();
  }

  private void compareGaussians(StringBuilder table, Stages stages, RecognizerOptions plain)
      throws IOException {
    measure(table, "Gaussians on MFCC", stages.gaussian(GaussianFeatures.MFCC), plain);
    measure(table, "LDA from cepstra", stages.gaussian(GaussianFeatures.LDA_CEPSTRA), plain);
    measure(
        table, "LDA from filter banks", stages.gaussian(GaussianFeatures.LDA_FILTER_BANKS), plain);
    Path best = gaussian(stages);
    RecognizerOptions rescored = plain.withRescoring(true);
    measure(table, "+ graph rescoring", best, rescored);
    measure(table, "+ acoustic look-ahead", best, rescored.withLookAhead(true));
    measure(table, "+ MLLR", best, rescored.withLookAhead(true).withAdaptation(true));
  }

  private void compareNeural(StringBuilder table, Stages stages, RecognizerOptions plain)
      throws IOException {
    Path model = neural(stages);
    Optional<Path> first = stages.firstNetwork(model);
    measure(table, "Neural", first.orElse(model), plain);
    Map<String, UnaryOperator<RecognizerOptions>> steps = new LinkedHashMap<>();
    if (first.isPresent()) {
      steps.put("+ further networks", options -> options);
    }
    steps.put("+ acoustic look-ahead", options -> options.withLookAhead(true));
    steps.put("+ normalization by speaker", options -> options.withAdaptation(true));
    steps.put("+ graph rescoring", options -> options.withRescoring(true));
    if (Files.exists(model.resolve(ModelFolder.CHARACTERS))) {
      steps.put("+ word classes", options -> options.withWordClasses(true));
      steps.put("+ character model", options -> options.withCharacterModel(true));
    }
    steps.put("+ tempo normalization", options -> options.withTempoNormalization(true));
    steps.put("+ recurring names", options -> options.withRecurringNames(true));
    steps.put("+ language check", options -> options.withLanguageCheck(true));
    if (Files.exists(model.resolve(ModelFolder.FOUR_GRAMS))) {
      steps.put("+ 4-grams", options -> options.withFourGrams(true));
    }
    RecognizerOptions options = plain;
    for (Map.Entry<String, UnaryOperator<RecognizerOptions>> step : steps.entrySet()) {
      options = step.getValue().apply(options);
      measure(table, step.getKey(), model, options);
    }
  }

  private void measure(StringBuilder table, String step, Path model, RecognizerOptions options)
      throws IOException {
    try (Recognizer recognizer = Recognizers.load(model, options)) {
      String row = comparison.row(step, recognizer);
      log.accept(row.strip());
      table.append(row);
    }
  }

  private Stages stages() throws IOException {
    if (clips.isEmpty()) {
      throw new IllegalStateException("there is no speech to train on");
    }
    comparison.requireUnseen(clips);
    var stages = new Stages(work, clips, sounds, log);
    if (arpa != null) {
      stages.language(arpa);
    } else if (start != null && texts.isEmpty()) {
      stages.language(start);
    } else {
      stages.language(texts, tuning, wordLists);
    }
    return stages;
  }
}
