package org.tingwen.recognizer.frontend;

import java.io.IOException;
import java.util.List;
import org.tingwen.recognizer.features.GaussianFeatures;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/** How a Gaussian model's features are made. Safe to share between threads. */
public sealed interface FrontEnd permits PlpFrontEnd, SplicedFrontEnd {
  int dimensions();

  /** Learns from the samples of some utterances how to normalize their speaker. */
  SpeakerFeatures fittedTo(List<float[]> speech);

  /** Of an utterance that is all that is known of its speaker. */
  default float[][] features(float[] samples) {
    return fittedTo(List.of(samples)).utterances().get(0);
  }

  void write(ModelOutput out) throws IOException;

  static FrontEnd read(ModelInput in) {
    String kind = in.string();
    return kind.equals(PlpFrontEnd.KIND)
        ? PlpFrontEnd.read(in)
        : new SplicedFrontEnd(GaussianFeatures.valueOf(kind), in.matrix());
  }
}
