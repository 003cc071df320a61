package org.tingwen.trainer.augment;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jtransforms.fft.FloatFFT_1D;
import org.tingwen.recognizer.audio.SampleSource;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Linear filters, applied by overlap-add in the frequency domain. */
final class Filters {
  /** The longest impulse response: half a second. */
  static final int LONGEST = 8192;

  private static final int SIZE = 2 * LONGEST;
  private static final FloatFFT_1D FFT = new FloatFFT_1D(SIZE);

  static {
    // Training keeps every core busy already.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private Filters() {}

  /** Convolves, then moves the result back by {@code delay} so that times stay as they were. */
  static float[] convolve(float[] samples, float[] response, int delay) {
    float[] gains = Arrays.copyOf(Arrays.copyOf(response, LONGEST), SIZE);
    FFT.realForward(gains);
    float[] result = new float[samples.length + SIZE];
    float[] block = new float[SIZE];
    for (int start = 0; start < samples.length; start += LONGEST) {
      Arrays.fill(block, 0);
      System.arraycopy(samples, start, block, 0, Math.min(LONGEST, samples.length - start));
      FFT.realForward(block);
      block[0] *= gains[0];
      block[1] *= gains[1];
      for (int i = 2; i < SIZE; i += 2) {
        float real = block[i] * gains[i] - block[i + 1] * gains[i + 1];
        block[i + 1] = block[i] * gains[i + 1] + block[i + 1] * gains[i];
        block[i] = real;
      }
      FFT.realInverse(block, true);
      for (int i = 0; i < SIZE; i++) {
        result[start + i] += block[i];
      }
    }
    return Arrays.copyOfRange(result, delay, delay + samples.length);
  }

  static float[] bandPass(float[] samples, double lowHertz, double highHertz) {
    int reach = 128;
    double low = 2.0 * lowHertz / SampleSource.RATE;
    double high = 2.0 * highHertz / SampleSource.RATE;
    DoubleUnaryOperator ideal =
        phase -> phase == 0 ? high - low : (Math.sin(high * phase) - Math.sin(low * phase)) / phase;
    float[] response = new float[2 * reach + 1];
    for (int i = 0; i < response.length; i++) {
      double phase = Math.PI * (i - reach);
      response[i] = (float) (ideal.applyAsDouble(phase) * (1 + Math.cos(phase / reach)) / 2);
    }
    return convolve(samples, response, reach);
  }
}
