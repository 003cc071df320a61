package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.acoustic.LanguageIdentifier;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.engine.RecognizerOptions.Step;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.language.Rescorer;
import org.tingwen.recognizer.partition.Utterance;
import org.tingwen.recognizer.search.Decoder;
import org.tingwen.recognizer.search.Decoding;
import org.tingwen.recognizer.search.SearchOptions;
import org.tingwen.recognizer.store.ModelFolder;

/**
 * A search over a network's scores, from which the language is judged too. Fast speech is slowed
 * down and searched again.
 */
final class NeuralPass implements Passes {
  private final NeuralModel network;
  private final @Nullable LanguageIdentifier identifier;
  private final Decoder decoder;
  private final boolean withRareWords;
  private final boolean slowing;

  NeuralPass(NeuralModel network, Rescorer language, ModelFolder folder, RecognizerOptions steps)
      throws IOException {
    this.network = network;
    int senones = network.tying().senoneCount();
    identifier =
        steps.has(Step.LANGUAGE_CHECK)
            ? folder.readIfPresent(
                ModelFolder.IDENTIFIER, onnx -> LanguageIdentifier.parse(onnx, senones))
            : null;
    decoder =
        new Decoder(language, network.tying(), SearchOptions.forNeural(steps.has(Step.LOOK_AHEAD)));
    withRareWords = steps.has(Step.RECURRING_NAMES);
    slowing = steps.has(Step.TEMPO_NORMALIZATION);
  }

  @Override
  public Function<Utterance, Hearing> adaptedTo(List<Utterance> speech) {
    NeuralModel adapted = network.adaptedTo(speech.stream().map(Utterance::samples).toList());
    return utterance -> hear(adapted.features(utterance.samples()));
  }

  private Hearing hear(float[][] features) {
    float[][] scores = network.score(NeuralFeatures.stack(features));
    Decoding decoding = decoder.decode(scores, withRareWords);
    double stretch = slowing ? Tempo.stretch(decoding.words(), network.frameSeconds()) : 1;
    if (stretch > 1) {
      scores = network.score(NeuralFeatures.stack(Frames.stretched(features, stretch)));
      decoding = decoder.decode(scores, withRareWords);
    }
    double[] otherLanguage =
        identifier == null || scores.length == 0 ? null : identifier.logOdds(scores);
    return new Hearing(decoding, network.frameSeconds() / stretch, otherLanguage);
  }

  @Override
  public void close() {
    if (identifier != null) {
      identifier.close();
    }
  }
}
