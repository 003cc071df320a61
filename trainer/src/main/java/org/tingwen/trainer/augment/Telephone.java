package org.tingwen.trainer.augment;

/** An ordinary telephone line. */
public final class Telephone {
  private Telephone() {}

  /** Eight bits of mu-law, and the band from 300 to 3,400 Hz. Times stay as they are. */
  public static float[] carry(float[] samples) {
    return Filters.bandPass(Codecs.muLaw(samples, 127), 300, 3400);
  }
}
