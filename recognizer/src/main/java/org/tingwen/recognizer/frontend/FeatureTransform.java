package org.tingwen.recognizer.frontend;

/** One step on the way to a Gaussian model. It leaves the frames that it is given unchanged. */
@FunctionalInterface
public interface FeatureTransform {
  FeatureTransform IDENTITY = frames -> frames;

  float[][] apply(float[][] frames);

  default FeatureTransform andThen(FeatureTransform next) {
    return frames -> next.apply(apply(frames));
  }
}
