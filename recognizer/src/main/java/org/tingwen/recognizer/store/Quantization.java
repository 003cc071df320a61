package org.tingwen.recognizer.store;

import java.io.IOException;

/** Stores vectors in a few bits a number, in steps that suit each vector's largest. */
public enum Quantization {
  FOUR_BITS(4),
  EIGHT_BITS(8);

  private final int bits;
  private final int largestLevel;

  Quantization(int bits) {
    this.bits = bits;
    largestLevel = (1 << (bits - 1)) - 1;
  }

  /** Writes one or more vectors of one length. */
  public void write(ModelOutput out, float[][] vectors) throws IOException {
    float[] steps = new float[vectors.length];
    byte[] packed = new byte[bytes(vectors.length, vectors[0].length)];
    int bit = 0;
    for (int v = 0; v < vectors.length; v++) {
      for (float value : vectors[v]) {
        steps[v] = Math.max(steps[v], Math.abs(value) / largestLevel);
      }
      for (float value : vectors[v]) {
        int level = largestLevel + (steps[v] == 0 ? 0 : Math.round(value / steps[v]));
        packed[bit / Byte.SIZE] |= (byte) (level << (bit % Byte.SIZE));
        bit += bits;
      }
    }
    out.floats(steps);
    out.bytes(packed);
  }

  public float[][] read(ModelInput in, int count, int length) {
    float[] steps = in.floats();
    byte[] packed = in.bytes();
    if (steps.length != count || packed.length != bytes(count, length)) {
      throw new IllegalArgumentException("there are not " + count + " vectors of " + length);
    }
    float[][] vectors = new float[count][length];
    int bit = 0;
    for (int v = 0; v < count; v++) {
      for (int i = 0; i < length; i++) {
        int level = (packed[bit / Byte.SIZE] >> (bit % Byte.SIZE)) & ((1 << bits) - 1);
        vectors[v][i] = steps[v] * (level - largestLevel);
        bit += bits;
      }
    }
    return vectors;
  }

  private int bytes(int count, int length) {
    return (count * length * bits + Byte.SIZE - 1) / Byte.SIZE;
  }
}
