package org.tingwen.recognizer.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Writes the values that {@link ModelInput} reads. */
public final class ModelOutput {
  private final DataOutputStream out;

  ModelOutput(DataOutputStream out) {
    this.out = out;
  }

  /** Writes a number that is not negative, seven bits to a byte. */
  public void natural(int value) throws IOException {
    int rest = value;
    while ((rest & ~0x7f) != 0) {
      out.write((rest & 0x7f) | 0x80);
      rest >>>= 7;
    }
    out.write(rest);
  }

  /** Writes a logarithm in 16 bits: from -48 to 16, within 0.0005. */
  public void logarithm(float value) throws IOException {
    int steps = Math.round((ModelInput.LARGEST_LOGARITHM - value) / ModelInput.LOGARITHM_STEP);
    out.writeChar(Math.max(0, Math.min(Character.MAX_VALUE, steps)));
  }

  public void flag(boolean value) throws IOException {
    out.writeBoolean(value);
  }

  public void string(String value) throws IOException {
    bytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void bytes(byte[] values) throws IOException {
    natural(values.length);
    out.write(values);
  }

  public void naturals(int[] values) throws IOException {
    natural(values.length);
    for (int value : values) {
      natural(value);
    }
  }

  public void floats(float[] values) throws IOException {
    natural(values.length);
    ByteBuffer buffer = ByteBuffer.allocate(values.length * Float.BYTES);
    buffer.asFloatBuffer().put(values);
    out.write(buffer.array());
  }

  public void matrix(float[][] rows) throws IOException {
    natural(rows.length);
    for (float[] row : rows) {
      floats(row);
    }
  }
}
