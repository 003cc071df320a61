package org.tingwen.recognizer.audio;

import java.io.IOException;
import org.apiguardian.api.API;

/** A stream of mono samples from -1 to 1. */
@FunctionalInterface
@API(status = API.Status.INTERNAL)
public interface SampleSource {
  /** Samples a second. */
  int RATE = 16_000;

  /** Reads up to {@code length} samples, and fewer only at the end. Returns how many. */
  int read(float[] samples, int offset, int length) throws IOException;
}
