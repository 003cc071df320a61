package org.tingwen.trainer.neural;

import java.util.List;
import java.util.SplittableRandom;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.trainer.augment.AlignedSpeech;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.augment.SpecAugment;

/** An utterance as the network is shown it once: stacked features, and the senones in them. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record AugmentedExample(float[][] rows, List<Span> spans) {
  static AugmentedExample ofSpeech(
      AlignedSpeech speech, StateTying tying, SplittableRandom random) {
    float[][] features = NeuralFeatures.extract(speech.samples());
    SpecAugment.apply(features, random);
    float[][] rows = NeuralFeatures.stack(features);
    List<Span> spans = Span.of(speech.alignment(), tying);
    return new AugmentedExample(rows, Span.spread(spans, rows.length));
  }

  static AugmentedExample ofNonSpeech(Augmenter augmenter, SplittableRandom random) {
    int samples = random.nextInt(SampleSource.RATE / 2, 5 * SampleSource.RATE);
    float[][] features = NeuralFeatures.extract(augmenter.nonSpeech(samples, random));
    return new AugmentedExample(
        NeuralFeatures.stack(features), List.of(new Span(StateTying.SILENCE, 0, features.length)));
  }
}
