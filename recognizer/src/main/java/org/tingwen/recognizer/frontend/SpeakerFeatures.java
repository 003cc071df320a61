package org.tingwen.recognizer.frontend;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tingwen.recognizer.features.Frames;

/**
 * A front end that has been fitted to a speaker.
 *
 * @param utterances the features of those that it was fitted to
 * @param extractor gives those of any other
 */
public record SpeakerFeatures(List<float[][]> utterances, Function<float[], float[][]> extractor) {
  static SpeakerFeatures of(List<float[]> speech, Function<float[], float[][]> extractor) {
    return new SpeakerFeatures(speech.stream().map(extractor).toList(), extractor);
  }

  SpeakerFeatures then(FeatureTransform transform) {
    return new SpeakerFeatures(
        utterances.stream().map(transform::apply).toList(), extractor.andThen(transform::apply));
  }

  SpeakerFeatures beside(SpeakerFeatures more) {
    Function<float[], float[][]> left = extractor;
    Function<float[], float[][]> right = more.extractor;
    return new SpeakerFeatures(
        IntStream.range(0, utterances.size())
            .mapToObj(i -> Frames.beside(utterances.get(i), more.utterances.get(i)))
            .toList(),
        samples -> Frames.beside(left.apply(samples), right.apply(samples)));
  }
}
