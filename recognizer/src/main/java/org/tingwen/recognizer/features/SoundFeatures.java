package org.tingwen.recognizer.features;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the partitioner knows of some audio: what kind of sound it is, whose voice, and over what
 * channel. Nothing is normalized over the whole, since a programme is many sounds in a row.
 */
public final class SoundFeatures {
  /** Frames in a tick, the step at which the kind of sound is judged. */
  public static final int TICK = 10;

  /** Cepstra 1 to 15 and log pitch. */
  public static final int VOICE_DIMENSIONS = 16;

  public static final int TEXTURE_DIMENSIONS = 25;
  public static final int BANDWIDTH_DIMENSIONS = 4;

  private static final int BANDS = NeuralFeatures.BANDS;
  private static final float[][] COSINES = FilterBank.cosines(BANDS, VOICE_DIMENSIONS);

  /** Frames analysed together, and around them: short, so that one loud sound masks little else. */
  private static final int BLOCK = 400;

  private static final int BLOCK_MARGIN = 6;

  /** Frames on either side of a tick that describe it: about three syllables in all. */
  private static final int REACH = 35;

  private static final int MOVING_CEPSTRA = 8;

  /** Bands below 2.5 kHz, where harmonics are resolved. */
  private static final int HARMONIC_BANDS = 38;

  /** A frame is loud within this many nepers of the loudest in a second on either side. */
  private static final float LOUD_RANGE = 4;

  private final float[][] energies;
  private final float[][] cepstra;
  private final float[] logHertz;
  private final BitSet voiced = new BitSet();
  private final BitSet loud = new BitSet();

  public SoundFeatures(float[] samples) {
    int frames = samples.length / Frames.STEP;
    energies = new float[frames][];
    cepstra = new float[frames][];
    logHertz = new float[frames];
    for (int start = 0; start < frames; start += BLOCK) {
      int from = Math.max(0, start - BLOCK_MARGIN);
      int end = Math.min(frames, start + BLOCK);
      float[] block =
          Arrays.copyOfRange(
              samples, from * Frames.STEP, Math.min(frames, end + BLOCK_MARGIN) * Frames.STEP);
      float[][] bands = NeuralFeatures.FILTER_BANK.logEnergies(block);
      var pitch = new Pitch(block);
      for (int t = start; t < end; t++) {
        energies[t] = bands[t - from];
        cepstra[t] = Frames.project(energies[t], COSINES);
        logHertz[t] = (float) Math.log(pitch.hertz(t - from));
        voiced.set(t, pitch.isVoiced(t - from));
      }
    }
    for (int start = 0; start < frames; start += TICK) {
      float peak = Float.NEGATIVE_INFINITY;
      for (int t = Math.max(0, start - 100); t < Math.min(frames, start + 110); t++) {
        peak = Math.max(peak, level(t));
      }
      for (int t = start; t < Math.min(frames, start + TICK); t++) {
        loud.set(t, level(t) > peak - LOUD_RANGE);
      }
    }
  }

  public int frames() {
    return energies.length;
  }

  /** The mean log energy of the bands. */
  public float level(int frame) {
    return cepstra[frame][0] / BANDS;
  }

  /** In a range, the frames that tell about a voice and not about the pauses in it. */
  public IntStream loudFrames(int from, int to) {
    return loud.get(from, to).stream().map(t -> from + t);
  }

  public IntStream voicedFrames(int from, int to) {
    return loudFrames(from, to).filter(voiced::get);
  }

  public float[] voice(int frame) {
    float[] vector = cepstra[frame].clone();
    vector[0] = 30 * logHertz[frame];
    return vector;
  }

  /** The median log pitch of a range, as a vector; none if nothing in it is voiced. */
  public Optional<float[]> pitch(int from, int to) {
    double[] sorted = voicedFrames(from, to).mapToDouble(t -> logHertz[t]).sorted().toArray();
    return sorted.length == 0
        ? Optional.empty()
        : Optional.of(new float[] {(float) sorted[sorted.length / 2]});
  }

  /** The energy below 200 Hz and in three bands above 4 kHz, against that of the telephone band. */
  public float[] bandwidth(int frame) {
    float middle = meanEnergy(frame, 12, 42);
    return new float[] {
      meanEnergy(frame, 0, 4) - middle,
      meanEnergy(frame, 50, 53) - middle,
      meanEnergy(frame, 53, 56) - middle,
      meanEnergy(frame, 56, 60) - middle
    };
  }

  private float meanEnergy(int frame, int fromBand, int toBand) {
    float sum = 0;
    for (int band = fromBand; band < toBand; band++) {
      sum += energies[frame][band];
    }
    return sum / (toBand - fromBand);
  }

  /**
   * For each tick, how the sound around it moves. Speech swings at the pace of syllables and its
   * pitch glides; music holds its notes; noise has no harmonics. Unlike the spectrum itself, this
   * carries over to instruments and voices that were never heard.
   */
  public float[][] textures() {
    float[][] ripples = Arrays.stream(energies).map(SoundFeatures::ripple).toArray(float[][]::new);
    float[][] moves = new float[frames()][];
    Arrays.setAll(moves, t -> moves(t, ripples));
    float[][] textures = new float[(frames() + TICK - 1) / TICK][];
    for (int tick = 0; tick < textures.length; tick++) {
      int from = Math.max(0, tick * TICK + TICK / 2 - REACH);
      int to = Math.min(frames(), tick * TICK + TICK / 2 + REACH);
      textures[tick] = new float[moves[0].length];
      for (int t = from; t < to; t++) {
        Frames.addScaled(textures[tick], moves[t], 1f / (to - from));
      }
      for (int i = 0; i < textures[tick].length; i++) {
        textures[tick][i] = (float) Math.log(textures[tick][i] + 0.03);
      }
    }
    return textures;
  }

  /** What is left of a spectrum without its envelope, scaled to length 1: mostly its harmonics. */
  private static float[] ripple(float[] bands) {
    float[] ripple = new float[HARMONIC_BANDS];
    float squares = 1e-3f;
    for (int i = 0; i < ripple.length; i++) {
      ripple[i] = 4 * bands[i + 2] - bands[i] - bands[i + 1] - bands[i + 3] - bands[i + 4];
      squares += ripple[i] * ripple[i];
    }
    float[] unit = new float[ripple.length];
    Frames.addScaled(unit, ripple, (float) (1 / Math.sqrt(squares)));
    return unit;
  }

  /** Measures of change at one frame, none negative. */
  private float[] moves(int t, float[][] ripples) {
    float[] moves = new float[TEXTURE_DIMENSIONS];
    int i = 0;
    for (int order = 0; order < MOVING_CEPSTRA; order++) {
      moves[i++] = Math.abs(cepstra[t][order] - cepstra[before(t, 3)][order]) / BANDS * 4;
      moves[i++] = Math.abs(cepstra[t][order] - cepstra[before(t, 12)][order]) / BANDS * 4;
    }
    for (int lag : new int[] {3, 8, 20}) {
      float[] earlier = ripples[before(t, lag)];
      float likeness = 0;
      for (int band = 0; band < earlier.length; band++) {
        likeness += earlier[band] * ripples[t][band];
      }
      moves[i++] = Math.max(0, 1 - likeness);
    }
    boolean held = voiced.get(t) && voiced.get(before(t, 3));
    float glide = Math.abs(logHertz[t] - logHertz[before(t, 3)]);
    moves[i++] = voiced.get(t) ? 1 : 0;
    moves[i++] = voiced.get(t) == voiced.get(before(t, 3)) ? 0 : 1;
    moves[i++] = held && glide < 0.006 ? 1 : 0;
    moves[i++] = held && glide > 0.015 && glide < 0.12 ? 1 : 0;
    moves[i++] = Math.max(0, level(t) - level(before(t, 4)));
    moves[i] = Math.max(0, level(before(t, 4)) - level(t) - 0.5f);
    return moves;
  }

  private static int before(int t, int lag) {
    return Math.max(0, t - lag);
  }
}
