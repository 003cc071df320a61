package org.tingwen.recognizer.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;

/** Makes sounds and WAV files. */
public final class Signals {
  public static final int RATE = 16_000;

  private Signals() {}

  public static float[] tone(double hertz, double seconds, int rate) {
    float[] samples = new float[(int) (seconds * rate)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (0.5 * Math.sin(2 * Math.PI * hertz * i / rate));
    }
    return samples;
  }

  public static float[] hiss(double seconds, double level) {
    var random = new Random(1);
    float[] samples = silence(seconds);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (level * random.nextGaussian());
    }
    return samples;
  }

  public static float[] silence(double seconds) {
    return new float[(int) (seconds * RATE)];
  }

  public static float[] join(float[]... parts) {
    FloatBuffer joined =
        FloatBuffer.allocate(Arrays.stream(parts).mapToInt(part -> part.length).sum());
    Arrays.stream(parts).forEach(joined::put);
    return joined.array();
  }

  public static Path wav(Path file, float[] samples) throws IOException {
    return Files.write(file, wav(RATE, 16, 16, samples));
  }

  /** With a format chunk of 16, 18 or 40 bytes, and a LIST chunk before the data. */
  public static byte[] wav(int rate, int bits, int formatBytes, float[]... channels) {
    int block = channels.length * bits / 8;
    int size = channels[0].length * block;
    ByteBuffer out = ByteBuffer.allocate(40 + formatBytes + size).order(ByteOrder.LITTLE_ENDIAN);
    out.put(ascii("RIFF")).putInt(out.capacity() - 8).put(ascii("WAVEfmt ")).putInt(formatBytes);
    out.putShort((short) (formatBytes == 40 ? 0xfffe : 1)).putShort((short) channels.length);
    out.putInt(rate).putInt(rate * block).putShort((short) block).putShort((short) bits);
    if (formatBytes > 16) {
      out.putShort((short) (formatBytes - 18));
    }
    if (formatBytes == 40) {
      out.putShort((short) bits)
          .putInt(0)
          .put(HexFormat.of().parseHex("0100000000001000800000aa00389b71"));
    }
    out.put(ascii("LIST")).putInt(4).put(ascii("INFOdata")).putInt(size);
    for (int i = 0; i < channels[0].length; i++) {
      for (float[] channel : channels) {
        int value =
            (int) (channel[i] * (double) Integer.MAX_VALUE) ^ (bits == 8 ? Integer.MIN_VALUE : 0);
        for (int shift = 32 - bits; shift < 32; shift += 8) {
          out.put((byte) (value >> shift));
        }
      }
    }
    return out.array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
