package org.tingwen.trainer.augment;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.transcript.Turn;

/** Draws a voice, a room, a background and a channel for a clip. Only its tempo moves the times. */
public final class Augmenter {
  /** Voices below this are taken for men's. */
  private static final double DIVIDING_HERTZ = 165;

  private final Sounds sounds;

  public Augmenter(Sounds sounds) {
    this.sounds = sounds;
  }

  public float[] vary(float[] speech, SplittableRandom random) {
    return transmit(surround(revoice(speech, random), random), random);
  }

  /** Music or noise with no speech in it. */
  public float[] nonSpeech(int length, SplittableRandom random) {
    return random.nextBoolean() ? music(length, random) : noise(length, random);
  }

  public float[] music(int length, SplittableRandom random) {
    return transmit(sounds.someMusic(length, random), random);
  }

  public float[] noise(int length, SplittableRandom random) {
    return transmit(sounds.someNoise(length, random), random);
  }

  /** Speech over a background that is plainly heard, as under a headline or in the street. */
  public float[] overSound(float[] speech, SplittableRandom random) {
    float[] mixed = surround(speech, random);
    mix(
        mixed,
        random.nextInt(3) == 0 ? noise(mixed.length, random) : music(mixed.length, random),
        random.nextDouble(3, 20));
    return mixed;
  }

  /** With the faint noise that a studio adds to a telephone line, in place. */
  public static float[] withHiss(float[] sound, SplittableRandom random) {
    mix(sound, Sounds.NONE.someNoise(sound.length, random), random.nextDouble(30, 60));
    return sound;
  }

  public static float[] asVoiceOf(Turn.Sex sex, float[] speech, SplittableRandom random) {
    var voice = new Voice(speech);
    double hertz =
        DIVIDING_HERTZ * Math.pow(random.nextDouble(1.05, 1.6), sex == Turn.Sex.FEMALE ? 1 : -1);
    return voice.change(hertz / voice.hertz(), 1, 1);
  }

  public static float[] telephone(float[] sound, SplittableRandom random) {
    float[] line = Codecs.muLaw(sound, 16 << random.nextInt(4));
    return Filters.bandPass(line, random.nextDouble(100, 350), random.nextDouble(3300, 3900));
  }

  public static float[] revoice(float[] speech, SplittableRandom random) {
    double draw = random.nextDouble();
    if (draw < 0.15) {
      return speech;
    }
    if (draw < 0.5) {
      return Speed.change(speech, random.nextDouble(0.88, 1.14));
    }
    var voice = new Voice(speech);
    double tempo = random.nextDouble(0.87, 1.25);
    // Corpora tend to have mostly men, and newsrooms do not.
    if (voice.hertz() < DIVIDING_HERTZ && draw < 0.92) {
      double raise = Math.min(2.4, random.nextDouble(175, 300) / voice.hertz());
      return voice.change(raise, random.nextDouble(1.08, 1.26), tempo);
    }
    return voice.change(random.nextDouble(0.8, 1.25), random.nextDouble(0.9, 1.1), tempo);
  }

  private float[] surround(float[] speech, SplittableRandom random) {
    float[] mixed =
        random.nextDouble() < 0.25
            ? Filters.convolve(speech, sounds.someRoom(random), 0)
            : speech.clone();
    if (random.nextDouble() < 0.35) {
      mix(mixed, sounds.someNoise(mixed.length, random), random.nextDouble(5, 30));
    }
    if (random.nextDouble() < 0.12) {
      mix(mixed, sounds.someMusic(mixed.length, random), random.nextDouble(6, 22));
    }
    return mixed;
  }

  private static void mix(float[] speech, float[] background, double decibelsBelow) {
    double ratio = Sounds.energy(speech) / (Sounds.energy(background) + 1e-9);
    Frames.addScaled(
        speech, background, (float) Math.sqrt(ratio / Math.pow(10, decibelsBelow / 10)));
  }

  private static float[] transmit(float[] sound, SplittableRandom random) {
    double draw = random.nextDouble();
    if (draw < 0.08) {
      return telephone(sound, random);
    }
    if (draw < 0.14) {
      return Filters.bandPass(sound, random.nextDouble(0, 200), random.nextDouble(3900, 7000));
    }
    return draw < 0.22 ? Codecs.transformCode(sound, random.nextDouble(0.5, 2)) : sound;
  }

  /** Blanks a few bands and moments of {@link NeuralFeatures}, in place. */
  public static void mask(float[][] features, SplittableRandom random) {
    for (int mask = 0; mask < 2; mask++) {
      int width = random.nextInt(11);
      int first = random.nextInt(NeuralFeatures.BANDS - width + 1);
      Arrays.stream(features).forEach(frame -> Arrays.fill(frame, first, first + width, 0));
    }
    for (int t = random.nextInt(200); t < features.length; t += random.nextInt(30, 200)) {
      Arrays.stream(features, t, Math.min(features.length, t + random.nextInt(12)))
          .forEach(frame -> Arrays.fill(frame, 0));
    }
  }
}
