package org.tingwen.recognizer.features;

/** How a frame is tapered before its spectrum is taken. */
public enum Window {
  HAMMING,
  /** Kaldi's own: like Hamming's, but zero at the edges. */
  POVEY;

  double weight(int sample, int length) {
    double cosine = Math.cos(2 * Math.PI * sample / (length - 1));
    return this == HAMMING ? 0.54 - 0.46 * cosine : Math.pow(0.5 - 0.5 * cosine, 0.85);
  }
}
