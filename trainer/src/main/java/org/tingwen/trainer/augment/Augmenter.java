package org.tingwen.trainer.augment;

import java.util.List;
import java.util.SplittableRandom;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.transcript.Turn;

/** Draws a voice, a manner, a room, a background and a channel for a clip. */
public final class Augmenter {
  /** Voices below this are taken for men's. */
  private static final double DIVIDING_HERTZ = 165;

  private static final double CONVERSATIONAL_RATE = 0.25;

  private final Sounds sounds;
  private final double conversationalRate;

  public Augmenter(Sounds sounds) {
    this(sounds, CONVERSATIONAL_RATE);
  }

  /** The rate is the share of the clips that are made to sound like conversation. */
  public Augmenter(Sounds sounds, double conversationalRate) {
    this.sounds = sounds;
    this.conversationalRate = conversationalRate;
  }

  /** The other voice is any speech, which is sometimes heard behind this one. */
  public AlignedSpeech vary(AlignedSpeech speech, float[] otherVoice, SplittableRandom random) {
    AlignedSpeech said =
        random.nextDouble() < conversationalRate ? converse(speech, random) : read(speech, random);
    float[] mixed = surround(said.samples(), random);
    if (otherVoice.length > 0 && random.nextDouble() < 0.04) {
      float[] behind = Sounds.excerpt(List.of(otherVoice), mixed.length, random);
      Sounds.mix(mixed, behind, random.nextDouble(12, 24));
    }
    if (random.nextDouble() < 0.2) {
      Compressor.compress(mixed, random.nextDouble(0.02, 0.3), random.nextDouble(2, 8));
    }
    return new AlignedSpeech(transmit(mixed, random), said.syllables());
  }

  private static AlignedSpeech read(AlignedSpeech speech, SplittableRandom random) {
    float[] samples = revoice(speech.samples(), random);
    double stretch = (double) samples.length / speech.samples().length;
    return speech.retimed(samples, frame -> (int) Math.round(frame * stretch));
  }

  private static AlignedSpeech converse(AlignedSpeech speech, SplittableRandom random) {
    Prosody prosody = Prosody.conversational(speech, random);
    return speech.retimed(respeak(speech.samples(), prosody, 0.5, random), prosody::newTime);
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
    Sounds.mix(
        mixed,
        random.nextInt(3) == 0 ? noise(mixed.length, random) : music(mixed.length, random),
        random.nextDouble(3, 20));
    return mixed;
  }

  /** With the faint noise that a studio adds to a telephone line, in place. */
  public static float[] withHiss(float[] sound, SplittableRandom random) {
    Sounds.mix(sound, Sounds.NONE.someNoise(sound.length, random), random.nextDouble(30, 60));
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
    if (draw < 0.2) {
      return speech;
    }
    if (draw < 0.6) {
      return Speed.change(speech, random.nextDouble(0.88, 1.14));
    }
    var prosody = Prosody.even(speech.length / Frames.STEP, random.nextDouble(0.87, 1.25));
    return respeak(speech, prosody, 0.9, random);
  }

  /** Corpora tend to have mostly men and newsrooms do not, so some men become women. */
  private static float[] respeak(
      float[] speech, Prosody prosody, double shareRaised, SplittableRandom random) {
    var voice = new Voice(speech);
    if (voice.hertz() < DIVIDING_HERTZ && random.nextDouble() < shareRaised) {
      double raise = Math.min(2.4, random.nextDouble(175, 320) / voice.hertz());
      return voice.change(raise, random.nextDouble(1.06, 1.26), prosody);
    }
    // Excitement raises the pitch and leaves the formants.
    double raise = random.nextDouble(0.8, random.nextInt(4) == 0 ? 1.8 : 1.25);
    return voice.change(raise, random.nextDouble(0.9, 1.1), prosody);
  }

  private float[] surround(float[] speech, SplittableRandom random) {
    float[] mixed =
        random.nextDouble() < 0.25
            ? Filters.convolve(speech, sounds.someRoom(random), 0)
            : speech.clone();
    if (random.nextDouble() < 0.3) {
      Sounds.mix(mixed, sounds.someNoise(mixed.length, random), random.nextDouble(5, 30));
    }
    if (random.nextDouble() < 0.17) {
      Sounds.mix(mixed, sounds.someMusic(mixed.length, random), random.nextDouble(0, 20));
    }
    return mixed;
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
}
