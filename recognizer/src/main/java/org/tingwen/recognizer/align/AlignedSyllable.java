package org.tingwen.recognizer.align;

import java.io.IOException;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/** A syllable and the frames of each of its HMM states. */
public final class AlignedSyllable {
  private final Syllable syllable;
  private final int[] boundaries;

  /** The boundaries are the first frame of each state, then the frame after the last. */
  public AlignedSyllable(Syllable syllable, int[] boundaries) {
    this.syllable = syllable;
    this.boundaries = boundaries;
  }

  public Syllable syllable() {
    return syllable;
  }

  public int states() {
    return boundaries.length - 1;
  }

  /** The first frame of a state; for {@link #states}, the frame after the syllable. */
  public int start(int state) {
    return boundaries[state];
  }

  public int end() {
    return boundaries[states()];
  }

  public void write(ModelOutput out) throws IOException {
    out.string(syllable.toString());
    out.naturals(boundaries);
  }

  public static AlignedSyllable read(ModelInput in) {
    return new AlignedSyllable(Syllable.parse(in.string()), in.naturals());
  }
}
