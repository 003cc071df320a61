package org.tingwen.recognizer.store;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads the values that {@link ModelOutput} wrote. */
public final class ModelInput {
  static final float LARGEST_LOGARITHM = 16;
  static final float LOGARITHM_STEP = 1f / 1024;

  /** No model has larger numbers, and scores made from them could overflow. */
  private static final float LARGEST_FLOAT = 1e9f;

  private final ByteBuffer buffer;
  private final int version;

  ModelInput(ByteBuffer buffer, int version) {
    this.buffer = buffer;
    this.version = version;
  }

  /** The version of the format that the file was written in. */
  public int version() {
    return version;
  }

  public int natural() {
    int value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 7) {
      byte next = buffer.get();
      value |= (next & 0x7f) << shift;
      if (next >= 0 && value >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number is out of range");
  }

  /** The number of items to follow, checked so that a damaged file cannot ask for huge arrays. */
  public int count() {
    int count = natural();
    if (count > buffer.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  public float logarithm() {
    return LARGEST_LOGARITHM - LOGARITHM_STEP * buffer.getChar();
  }

  public boolean flag() {
    return buffer.get() != 0;
  }

  public String string() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  public byte[] bytes() {
    byte[] values = new byte[count()];
    buffer.get(values);
    return values;
  }

  public int[] naturals() {
    int[] values = new int[count()];
    Arrays.setAll(values, i -> natural());
    return values;
  }

  public float[] floats() {
    float[] values = new float[count()];
    buffer.asFloatBuffer().get(values);
    buffer.position(buffer.position() + values.length * Float.BYTES);
    for (float value : values) {
      if (!(Math.abs(value) < LARGEST_FLOAT)) {
        throw new IllegalArgumentException("a number is out of range");
      }
    }
    return values;
  }

  public float[][] matrix() {
    float[][] rows = new float[count()][];
    Arrays.setAll(rows, i -> floats());
    return rows;
  }
}
