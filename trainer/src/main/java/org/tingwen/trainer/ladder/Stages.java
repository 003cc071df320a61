package org.tingwen.trainer.ladder;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.HmmRecognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.features.GaussianFeatures;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.search.ConfidenceModel;
import org.tingwen.recognizer.store.AtomicFiles;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.characters.CharacterText;
import org.tingwen.trainer.characters.CharacterTrainer;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.corpus.Fingerprint;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.corpus.SpeechCorpus;
import org.tingwen.trainer.corpus.TextSource;
import org.tingwen.trainer.gaussian.FeatureStore;
import org.tingwen.trainer.gaussian.GaussianTrainer;
import org.tingwen.trainer.identification.IdentifierTrainer;
import org.tingwen.trainer.language.Arpa;
import org.tingwen.trainer.language.LanguageTrainer;
import org.tingwen.trainer.neural.NeuralTrainer;
import org.tingwen.trainer.partition.PartitionTrainer;
import org.tingwen.trainer.stage.Rung;
import org.tingwen.trainer.stage.Workbench;

/** The folders of a training run. Asking for a stage trains it, and those below it, if need be. */
final class Stages {
  private static final String CHARACTER_TEXT = "character-text.bin";
  private static final String PARTITIONER = "partitioner";

  @FunctionalInterface
  private interface Step<T> {
    T run() throws IOException;
  }

  private final Path work;
  private final Path language;
  private final FeatureStore scratch;
  private final List<SpeechClip> clips;
  private final Sounds sounds;
  private final Consumer<String> log;
  private List<Example> examples = List.of();

  Stages(Path work, List<SpeechClip> clips, Sounds sounds, Consumer<String> log)
      throws IOException {
    this.sounds = sounds;
    this.work = work;
    this.language = work.resolve("language");
    this.scratch = new FeatureStore(work.resolve("features"));
    this.clips = clips;
    this.log = log;
    requireSameInputs(
        work, clips.stream().map(clip -> clip.audio().getFileName() + clip.text()).toList());
  }

  /** Resuming on other inputs would quietly give a model of the old ones. */
  private static void requireSameInputs(Path folder, List<String> inputs) throws IOException {
    String fingerprint = Fingerprint.of(inputs);
    Path file = folder.resolve("inputs.txt");
    if (!Files.exists(file)) {
      AtomicFiles.write(file, fingerprint.getBytes(StandardCharsets.UTF_8));
    } else if (!Files.readString(file).equals(fingerprint)) {
      throw new IOException(
          folder + " was trained from other inputs; delete it or use another work folder");
    }
  }

  void language(List<TextSource> texts, Set<String> tuning, List<Path> wordLists)
      throws IOException {
    List<String> inputs = new ArrayList<>(tuning);
    for (TextSource text : texts) {
      inputs.add(text.name() + Files.size(text.file()));
    }
    for (Path list : wordLists) {
      inputs.add(list.getFileName().toString() + Files.size(list));
    }
    List<String> transcripts = clips.stream().map(SpeechClip::text).toList();
    language(
        inputs,
        () -> {
          var trainer =
              new LanguageTrainer(
                  new LanguageTrainer.Inputs(texts, transcripts, tuning, wordLists), log);
          if (trainer.hasTextForRescoring()) {
            AtomicFiles.write(
                language.resolve(ModelFolder.FOUR_GRAMS), trainer.fourGrams().toBytes());
            AtomicFiles.write(
                language.resolve(ModelFolder.CLASSES), trainer.classModel().toBytes());
            AtomicFiles.write(language.resolve(CHARACTER_TEXT), trainer.characterText().toBytes());
          }
          return trainer.parts();
        });
  }

  /** Takes over another model's language parts. */
  void language(ModelFolder model) throws IOException {
    requireSameInputs(language, List.of(digest(model, ModelFolder.LEXICON)));
    model.copyTo(language, ModelFolder.LANGUAGE_PARTS);
  }

  void language(Path arpa) throws IOException {
    language(
        List.of(arpa.getFileName().toString() + Files.size(arpa)),
        () -> {
          try (BufferedReader in = Files.newBufferedReader(arpa)) {
            return Arpa.read(in);
          } catch (CharacterCodingException e) {
            throw new IOException(arpa + ": not UTF-8 text", e);
          } catch (IOException e) {
            throw new IOException(arpa + ": " + e.getMessage(), e);
          }
        });
  }

  private void language(List<String> inputs, Step<LanguageParts> step) throws IOException {
    if (Files.exists(language.resolve(ModelFolder.LEXICON))) {
      requireSameInputs(language, inputs);
      return;
    }
    log.accept("stage language");
    if (Files.exists(language)) {
      // What an interrupted run left may be of other text.
      PathUtils.cleanDirectory(language);
    }
    LanguageParts parts = step.run();
    requireSameInputs(language, inputs);
    try (Writer out = Files.newBufferedWriter(language.resolve("trigram.arpa"))) {
      Arpa.write(parts.trigram(), parts.lexicon(), out);
    }
    parts.save(language);
  }

  /** Adds the neural language model to the language stage, if that had enough text for one. */
  void characters() throws IOException {
    Path model = language.resolve(ModelFolder.CHARACTERS);
    if (Files.exists(language.resolve(CHARACTER_TEXT)) && !Files.exists(model)) {
      log.accept("stage characters");
      CharacterText text = ModelFolder.at(language).read(CHARACTER_TEXT, CharacterText::parse);
      AtomicFiles.write(model, CharacterTrainer.train(text, language, log));
    }
  }

  Path gaussian(GaussianFeatures kind) throws IOException {
    var trainer = new GaussianTrainer(scratch, log);
    Path below =
        kind == GaussianFeatures.MFCC
            ? gaussian("flat-start", () -> trainer.flatStart(examples()))
            : gaussian(GaussianFeatures.MFCC);
    return gaussian(
        kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
        () -> trainer.tied(kind, read(below), examples()));
  }

  /**
   * A stage of the system on PLP features.
   *
   * @param start a model whose Gaussians align the speech, and whose partitioner is kept; null for
   *     none
   */
  Path gaussian(Rung rung, @Nullable ModelFolder start) throws IOException {
    if (start != null) {
      start.copyTo(work.resolve(PARTITIONER), List.of(ModelFolder.PARTITIONER));
    }
    ModelFolder below =
        start == null ? ModelFolder.at(gaussian(GaussianFeatures.LDA_CEPSTRA)) : start;
    for (Rung next : EnumSet.range(Rung.PLP, rung)) {
      ModelFolder earlier = below;
      below =
          ModelFolder.at(
              gaussian(
                  next.folderName(),
                  () ->
                      next.stage()
                          .train(
                              earlier.read(ModelFolder.GAUSSIAN, GaussianModel::parse),
                              new Workbench(
                                  work, examples(), ModelFolder.at(language), scratch, log))));
    }
    return work.resolve(rung.folderName());
  }

  private Path gaussian(String name, Step<GaussianModel> step) throws IOException {
    Path folder = work.resolve(name);
    if (!Files.exists(folder.resolve(ModelFolder.GAUSSIAN))) {
      log.accept("stage " + name);
      try (scratch) {
        AtomicFiles.write(folder.resolve(ModelFolder.GAUSSIAN), step.run().toBytes());
      }
    }
    complete(folder);
    return folder;
  }

  /** Adds the parts that every acoustic stage shares, so that its folder is a whole model. */
  private void complete(Path folder) throws IOException {
    Path partitioner = work.resolve(PARTITIONER);
    if (!Files.exists(partitioner.resolve(ModelFolder.PARTITIONER))) {
      log.accept("stage partitioner");
      AtomicFiles.write(
          partitioner.resolve(ModelFolder.PARTITIONER),
          new PartitionTrainer(sounds).train(examples(), log).toBytes());
    }
    ModelFolder.at(partitioner).copyTo(folder, List.of(ModelFolder.PARTITIONER));
    ModelFolder.at(language).copyTo(folder, ModelFolder.LANGUAGE_PARTS);
  }

  Path neural(Path gaussian, int epochs, int networks) throws IOException {
    Path folder = work.resolve("neural");
    log.accept("stage neural");
    complete(folder);
    ModelFolder.at(gaussian).copyTo(folder, List.of(ModelFolder.GAUSSIAN));
    new NeuralTrainer(folder, epochs, log)
        .train(read(gaussian), networks, new NeuralTrainer.Material(examples(), sounds));
    return folder;
  }

  /** Goes on from another model's network, and keeps that model's other acoustic parts. */
  Path continued(ModelFolder start, int epochs, int networks) throws IOException {
    Path folder = work.resolve("continued");
    log.accept("stage continued");
    requireSameInputs(folder, List.of(digest(start, ModelFolder.NEURAL)));
    ModelFolder.at(language).copyTo(folder, ModelFolder.LANGUAGE_PARTS);
    if (!Files.exists(folder.resolve(ModelFolder.NEURAL))) {
      start.copyTo(folder, ModelFolder.ACOUSTIC_PARTS);
    }
    if (epochs > 0) {
      byte[] network = start.read(ModelFolder.NEURAL, bytes -> bytes);
      new NeuralTrainer(folder, epochs, log)
          .train(network, networks, new NeuralTrainer.Material(examples(), sounds));
    }
    return folder;
  }

  /** A copy of a neural stage with its first network alone; none if it has no other. */
  Optional<Path> firstNetwork(Path neural) throws IOException {
    Optional<byte[]> first =
        ModelFolder.at(neural).read(ModelFolder.NEURAL, NeuralTrainer::firstNetworkOf);
    Path folder = work.resolve("first-network");
    if (first.isPresent()) {
      copyModel(neural, folder);
      AtomicFiles.write(folder.resolve(ModelFolder.NEURAL), first.get());
    }
    return first.map(unused -> folder);
  }

  private static String digest(ModelFolder model, String part) throws IOException {
    return model.read(part, DigestUtils::sha256Hex);
  }

  /** Teaches a neural stage to tell other languages from Mandarin, unless it has learned these. */
  void identifier(Path neural, List<SpeechClip> otherLanguages) throws IOException {
    ModelFolder model = ModelFolder.at(neural);
    List<String> inputs = new ArrayList<>(List.of(digest(model, ModelFolder.NEURAL)));
    otherLanguages.forEach(clip -> inputs.add(String.valueOf(clip.audio().getFileName())));
    Path folder = work.resolve("identifier").resolve(Fingerprint.of(inputs));
    if (!Files.exists(folder.resolve(ModelFolder.IDENTIFIER))) {
      log.accept("stage identifier");
      List<Example> others =
          Workers.onAllCores(
              otherLanguages,
              clip -> SpeechCorpus.example(clip, List.of(), Set.of(), work.resolve("audio")));
      try (NeuralModel acoustics = model.read(ModelFolder.NEURAL, NeuralModel::parse)) {
        AtomicFiles.write(
            folder.resolve(ModelFolder.IDENTIFIER),
            new IdentifierTrainer(acoustics, sounds).train(examples(), others, log));
      }
    }
    ModelFolder.at(folder).copyTo(neural, List.of(ModelFolder.IDENTIFIER));
  }

  /** Fits a stage's confidences to some clips that it was not trained on. */
  void calibrate(Path folder, List<SpeechClip> heldOut) throws IOException {
    try (var recognizer = (HmmRecognizer) Recognizers.load(folder)) {
      Optional<ConfidenceModel> model = Calibration.fit(recognizer, heldOut);
      if (model.isPresent()) {
        boolean neural = Files.exists(folder.resolve(ModelFolder.NEURAL));
        AtomicFiles.write(
            folder.resolve(neural ? ModelFolder.CONFIDENCE : ModelFolder.GAUSSIAN_CONFIDENCE),
            model.get().toBytes());
      }
      log.accept(
          model.isPresent()
              ? "calibrated the confidences"
              : "too few dev words to calibrate the confidences");
    }
  }

  private static GaussianModel read(Path folder) throws IOException {
    return ModelFolder.at(folder).read(ModelFolder.GAUSSIAN, GaussianModel::parse);
  }

  private List<Example> examples() throws IOException {
    if (examples.isEmpty()) {
      examples = SpeechCorpus.prepare(clips, work.resolve("audio"), log);
    }
    return examples;
  }

  /** Refuses to leave another run's neural model in charge of the folder. */
  static void copyModel(Path from, Path to) throws IOException {
    if (Files.exists(to.resolve(ModelFolder.NEURAL))
        && !Files.exists(from.resolve(ModelFolder.NEURAL))) {
      throw new IOException(
          to + " holds a neural model, which would be used instead; choose another folder");
    }
    ModelFolder.at(from).copyTo(to, ModelFolder.LANGUAGE_PARTS);
    ModelFolder.at(from).copyTo(to, ModelFolder.ACOUSTIC_PARTS);
  }
}
