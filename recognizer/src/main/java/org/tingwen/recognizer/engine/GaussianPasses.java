package org.tingwen.recognizer.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.engine.RecognizerOptions.Step;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.frontend.SpeakerFeatures;
import org.tingwen.recognizer.gaussian.Condition;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.PhraseScorer;
import org.tingwen.recognizer.gaussian.Recipe;
import org.tingwen.recognizer.language.Rescorer;
import org.tingwen.recognizer.mllr.LabelledFrames;
import org.tingwen.recognizer.mllr.SpeakerModel;
import org.tingwen.recognizer.partition.Utterance;
import org.tingwen.recognizer.search.Decoder;
import org.tingwen.recognizer.search.Decoding;
import org.tingwen.recognizer.search.SearchOptions;

/** The steps of a Gaussian model's recipe, each adapted to the words of the one before. */
final class GaussianPasses implements Passes {
  private final GaussianModel model;
  private final Map<Condition, SpeakerModel> unadapted = new ConcurrentHashMap<>();
  private final Decoder early;
  private final Decoder last;
  private final boolean withRareWords;

  GaussianPasses(GaussianModel model, Rescorer language, RecognizerOptions steps) {
    this.model = model;
    boolean consensus = model.recipe().has(Recipe.Method.CONSENSUS);
    boolean lookAhead = steps.has(Step.LOOK_AHEAD);
    if (model.frontEnd() instanceof PlpFrontEnd) {
      SearchOptions options = SearchOptions.forPlp(lookAhead, consensus);
      last = new Decoder(language, model.tying(), options);
      early = last.with(options.hasty());
    } else {
      // On other features, either shortcut adds errors.
      last = new Decoder(language, model.tying(), SearchOptions.forGaussian(lookAhead, consensus));
      early = last;
    }
    withRareWords = steps.has(Step.RECURRING_NAMES);
  }

  @Override
  public Function<Utterance, Hearing> adaptedTo(List<Utterance> speech) {
    if (speech.isEmpty()) {
      return one -> hear(model.frontEnd().features(one.samples()), modelFor(one));
    }
    SpeakerFeatures features =
        model.frontEnd().fittedTo(speech.stream().map(Utterance::samples).toList());
    Utterance longest =
        Collections.max(speech, Comparator.comparingInt(one -> one.samples().length));
    SpeakerModel adapted = adapted(modelFor(longest), features.utterances());
    Function<float[], float[][]> extractor = features.extractor();
    return one -> hear(extractor.apply(one.samples()), adapted);
  }

  private Hearing hear(float[][] features, SpeakerModel speaker) {
    return new Hearing(decode(last, features, speaker, withRareWords), model.frameSeconds(), null);
  }

  private SpeakerModel modelFor(Utterance utterance) {
    return unadapted.computeIfAbsent(
        new Condition(utterance.sex(), utterance.band()),
        condition -> new SpeakerModel(model.withAll(densities -> densities.under(condition))));
  }

  private SpeakerModel adapted(SpeakerModel start, List<float[][]> utterances) {
    SpeakerModel latest = start;
    for (int step = 1; step < model.recipe().steps(); step++) {
      List<int[]> senones = new ArrayList<>();
      for (float[][] features : utterances) {
        List<AlignedSyllable> syllables =
            decode(early, features, latest, false).words().stream()
                .flatMap(word -> word.syllables().stream())
                .toList();
        senones.add(new Alignment(features.length, syllables, 0).senones(model.tying()));
      }
      latest = latest.adaptedTo(LabelledFrames.ofSpeech(utterances, senones));
    }
    return latest;
  }

  private static Decoding decode(
      Decoder decoder, float[][] features, SpeakerModel speaker, boolean withRareWords) {
    float[][] transformed = speaker.transform().apply(features);
    float[][] scores = speaker.search().score(transformed);
    PhraseScorer rescoring = speaker.rescoring();
    return rescoring == null
        ? decoder.decode(scores, withRareWords)
        : decoder.decode(scores, withRareWords, rescoring.scores(transformed)::of);
  }
}
