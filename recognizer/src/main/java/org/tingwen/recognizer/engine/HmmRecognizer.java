package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.AcousticModel;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.engine.RecognizerOptions.Step;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.language.Rescorer;
import org.tingwen.recognizer.partition.Speaker;
import org.tingwen.recognizer.partition.Utterance;
import org.tingwen.recognizer.search.ConfidenceModel;
import org.tingwen.recognizer.search.Decoding;
import org.tingwen.recognizer.search.HeardWord;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** Our own recognizer: partition, adapt to each speaker, score each utterance, search. */
@API(status = API.Status.INTERNAL)
public final class HmmRecognizer implements Recognizer {
  /** Adapting to a speaker needs no more speech than this. */
  private static final double ADAPTATION_SECONDS = 120;

  private final RecognizerOptions steps;
  private final Pipeline pipeline;
  private final AcousticModel acoustics;
  private final Rescorer language;
  private final @Nullable ConfidenceModel confidence;
  private final Passes passes;
  private final String identity;

  HmmRecognizer(ModelFolder folder, RecognizerOptions steps) throws IOException {
    this.steps = steps;
    LanguageParts base = LanguageParts.read(folder);
    pipeline = Pipeline.read(folder);
    boolean gaussian = steps.has(Step.GAUSSIAN) || !folder.has(ModelFolder.NEURAL);
    confidence =
        folder.readIfPresent(
            gaussian ? ModelFolder.GAUSSIAN_CONFIDENCE : ModelFolder.CONFIDENCE,
            ConfidenceModel::parse);
    acoustics =
        gaussian
            ? folder.read(ModelFolder.GAUSSIAN, GaussianModel::parse)
            : folder.read(ModelFolder.NEURAL, NeuralModel::parse);
    try {
      language = rescorer(folder, base, steps);
    } catch (IOException e) {
      acoustics.close();
      throw e;
    }
    try {
      passes =
          acoustics instanceof GaussianModel model
              ? new GaussianPasses(model, language, steps)
              : new NeuralPass((NeuralModel) acoustics, language, folder, steps);
    } catch (IOException e) {
      acoustics.close();
      language.close();
      throw e;
    }
    identity = (gaussian ? "gaussian-" : "neural-") + folder.fingerprint();
  }

  private static Rescorer rescorer(ModelFolder folder, LanguageParts base, RecognizerOptions steps)
      throws IOException {
    return steps.has(Step.RESCORING)
        ? Rescorer.read(
            folder,
            base,
            steps.has(Step.FOUR_GRAMS),
            steps.has(Step.WORD_CLASSES),
            steps.has(Step.CHARACTER_MODEL))
        : new Rescorer(new LanguageParts(base.lexicon(), base.bigram(), base.bigram()));
  }

  @Override
  public List<String> newWords() {
    return language.base().lexicon().newWords();
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
    return transcribe(recording, TranscriptionOptions.defaults().withMaxSeconds(maxSeconds));
  }

  @Override
  public Transcript transcribe(Path recording, TranscriptionOptions options) throws IOException {
    return pipeline.transcribe(
        recording,
        options,
        window -> {
          Function<Utterance, Passes.Hearing> ears = adaptingTo(window);
          return utterance -> result(utterance, ears.apply(utterance));
        });
  }

  /**
   * The sentences of a recording with all that the search knows of their words, for calibration.
   */
  public List<List<HeardWord>> decode(Path recording) throws IOException {
    List<List<HeardWord>> sentences = new ArrayList<>();
    pipeline.transcribe(
        recording,
        TranscriptionOptions.defaults(),
        window -> {
          Function<Utterance, Passes.Hearing> ears = adaptingTo(window);
          return one -> {
            sentences.add(ears.apply(one).decoding().words());
            return new UtteranceResult(one, List.of());
          };
        });
    return sentences;
  }

  /** The first thread to meet a speaker adapts to all that they say in the window. */
  private Function<Utterance, Passes.Hearing> adaptingTo(List<Utterance> window) {
    Map<Speaker, Function<Utterance, Passes.Hearing>> models = new ConcurrentHashMap<>();
    return utterance ->
        models
            .computeIfAbsent(
                utterance.speaker(),
                speaker ->
                    adaptedTo(
                        window.stream().filter(one -> one.speaker().equals(speaker)).toList()))
            .apply(utterance);
  }

  @Override
  public List<Transcript> transcribeSpeaker(List<Path> recordings) throws IOException {
    List<Utterance> sample = new ArrayList<>();
    for (int i = 0; i < recordings.size() && seconds(sample) < ADAPTATION_SECONDS; i++) {
      sample.addAll(pipeline.opening(recordings.get(i)));
    }
    Function<Utterance, Passes.Hearing> ears = adaptedTo(sample);
    List<Transcript> transcripts = new ArrayList<>();
    for (Path recording : recordings) {
      transcripts.add(
          pipeline.transcribe(
              recording,
              TranscriptionOptions.defaults(),
              window -> utterance -> result(utterance, ears.apply(utterance))));
    }
    return transcripts;
  }

  @Override
  public Transcript align(Path recording, String text) throws IOException {
    return align(recording, Track.AUTO, text);
  }

  @Override
  public Transcript align(Path recording, Track track, String text) throws IOException {
    TranscriptionOptions options = TranscriptionOptions.defaults().withTrack(track);
    var known = new KnownText(text, transcribe(recording, options).words());
    // With no helpers the utterances come in order, as the known text needs them to.
    return known.completed(
        pipeline.transcribe(
            recording,
            options,
            window -> one -> new UtteranceResult(one, known.force(one, acoustics))));
  }

  private UtteranceResult result(Utterance utterance, Passes.Hearing hearing) {
    Decoding decoding = hearing.decoding();
    double[] otherLanguage = hearing.otherLanguage();
    IntToDoubleFunction time =
        frame -> TranscriptBuilder.rounded(utterance.start() + frame * hearing.frameSeconds());
    List<Word> words = new ArrayList<>();
    List<OtherLanguages.Evidence> evidence = new ArrayList<>();
    for (HeardWord heard : decoding.words()) {
      double start = time.applyAsDouble(heard.start());
      double end = time.applyAsDouble(heard.end());
      double sure = TranscriptBuilder.rounded(confidence(decoding.words(), words.size()));
      words.add(new Word(heard.text(), start, end, sure, heard.alternatives()));
      if (otherLanguage != null) {
        double logOdds =
            Arrays.stream(otherLanguage, heard.start(), heard.end()).average().orElseThrow();
        evidence.add(new OtherLanguages.Evidence(start, end, logOdds));
      }
    }
    List<Word> rareWords =
        decoding.rareWords().stream()
            .map(
                rare ->
                    new Word(
                        rare.text(),
                        time.applyAsDouble(rare.start()),
                        time.applyAsDouble(rare.end()),
                        rare.posterior(),
                        List.of()))
            .toList();
    return new UtteranceResult(utterance.speaker(), utterance.band(), words, rareWords, evidence);
  }

  private double confidence(List<HeardWord> words, int position) {
    return confidence == null
        ? words.get(position).uncalibratedConfidence()
        : confidence.probability(ConfidenceModel.features(words, position));
  }

  private Function<Utterance, Passes.Hearing> adaptedTo(List<Utterance> utterances) {
    List<Utterance> speech = new ArrayList<>();
    while (speech.size() < utterances.size() && seconds(speech) < ADAPTATION_SECONDS) {
      speech.add(utterances.get(speech.size()));
    }
    return passes.adaptedTo(steps.has(Step.ADAPTATION) ? speech : List.of());
  }

  private static double seconds(List<Utterance> utterances) {
    return utterances.stream().mapToDouble(one -> one.end() - one.start()).sum();
  }

  @Override
  public void close() {
    acoustics.close();
    language.close();
    passes.close();
  }
}
