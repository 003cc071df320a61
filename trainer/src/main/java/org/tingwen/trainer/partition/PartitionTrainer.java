package org.tingwen.trainer.partition;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.features.SoundFeatures;
import org.tingwen.recognizer.partition.PartitionModel;
import org.tingwen.recognizer.partition.PartitionModel.Label;
import org.tingwen.recognizer.partition.SoundKinds;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.gaussian.MixtureFit;

/** Fits the mixtures of each class to clips that are augmented into it. */
public final class PartitionTrainer {
  private static final int SPEECH_CLIPS = 1200;
  private static final int SOUND_CLIPS = 400;
  private static final int SOUND_SAMPLES = 6 * SampleSource.RATE;

  /** One piece of music in so many is left out, so that there is unheard music to measure on. */
  private static final int HELD_OUT_STRIDE = 4;

  /** Enough of each speaker to know the pitch, so that no one voice stands for a sex. */
  private static final int CLIPS_A_VOICE = 3;

  /** Where too few speakers' sexes are known, pitch stands in for the label. */
  private static final int LEAST_KNOWN_VOICES = 5;

  /**
   * See {@link MixtureFit#fit}: about 64 Gaussians for a texture, and 16 for a band. A pitch gets
   * one.
   */
  private static final double TEXTURE_RICHNESS = 1;

  private static final double BAND_RICHNESS = 0.15;

  private final Map<Label, List<float[]>> vectors = new EnumMap<>(Label.class);
  private final List<float[]> heldOutMusic = new ArrayList<>();
  private final Augmenter augmenter;

  public PartitionTrainer(Sounds sounds) {
    List<float[]> music = new ArrayList<>();
    for (int i = 0; i < sounds.music().size(); i++) {
      ((i + 1) % HELD_OUT_STRIDE == 0 ? heldOutMusic : music).add(sounds.music().get(i));
    }
    augmenter = new Augmenter(new Sounds(music, sounds.noises(), sounds.rooms()));
  }

  public PartitionModel train(List<Example> examples, Consumer<String> log) throws IOException {
    List<Example> shuffled = new ArrayList<>(Example.drawn(examples));
    Collections.shuffle(shuffled, new Random(0));
    for (int i = 0; i < Math.min(SPEECH_CLIPS, shuffled.size()); i++) {
      addSpeech(shuffled.get(i).samples(), new SplittableRandom(i));
    }
    var random = new SplittableRandom(0);
    for (int i = 0; i < Math.min(SOUND_CLIPS, shuffled.size()); i++) {
      add(
          Label.MUSIC,
          Arrays.stream(new SoundFeatures(augmenter.music(SOUND_SAMPLES, random)).textures()));
      add(
          Label.OTHER,
          Arrays.stream(new SoundFeatures(augmenter.noise(SOUND_SAMPLES / 2, random)).textures()));
    }
    add(Label.OTHER, Arrays.stream(new SoundFeatures(new float[SOUND_SAMPLES]).textures()));
    addPitches(shuffled);
    var model =
        new PartitionModel(
            label -> MixtureFit.fit(vectors.getOrDefault(label, List.of()), richness(label)));
    report(model, log);
    return model;
  }

  private static double richness(Label label) {
    return switch (label) {
      case WIDE, TELEPHONE -> BAND_RICHNESS;
      case FEMALE, MALE -> 0;
      default -> TEXTURE_RICHNESS;
    };
  }

  private void add(Label label, Stream<float[]> more) {
    more.forEach(vectors.computeIfAbsent(label, unused -> new ArrayList<>())::add);
  }

  private void addSpeech(float[] clip, SplittableRandom random) {
    float[] voice = Augmenter.revoice(clip, random);
    var clean = new SoundFeatures(voice);
    int[] voiced = clean.voicedFrames(0, clean.frames()).toArray();
    if (voiced.length == 0) {
      return;
    }
    int first = voiced[0] / SoundFeatures.TICK;
    int end = voiced[voiced.length - 1] / SoundFeatures.TICK + 1;
    float[][] textures = clean.textures();
    add(Label.SPEECH, Arrays.stream(textures, first, end));
    // Only ticks whose surroundings hold none of the speech.
    add(Label.OTHER, Arrays.stream(textures, 0, Math.max(0, first - 6)));
    add(Label.OTHER, Arrays.stream(textures, Math.min(textures.length, end + 6), textures.length));

    float[] mixed = augmenter.overSound(voice, random);
    boolean telephone = random.nextInt(4) == 0;
    var sent = new SoundFeatures(telephone ? Augmenter.telephone(mixed, random) : mixed);
    add(Label.SPEECH_OVER_SOUND, Arrays.stream(sent.textures(), first, end));
    addBand(Label.WIDE, clean);
    addBand(telephone ? Label.TELEPHONE : Label.WIDE, sent);
    if (!vectors.containsKey(Label.TELEPHONE) || random.nextInt(4) == 0) {
      addBand(
          Label.TELEPHONE,
          new SoundFeatures(Augmenter.withHiss(Augmenter.telephone(voice, random), random)));
    }
  }

  private void addBand(Label label, SoundFeatures features) {
    add(label, features.loudFrames(0, features.frames()).mapToObj(features::bandwidth));
  }

  private void addPitches(List<Example> examples) throws IOException {
    for (Label label : List.of(Label.FEMALE, Label.MALE)) {
      Turn.Sex sex = Turn.Sex.valueOf(label.name());
      Map<String, List<Example>> voices =
          examples.stream()
              .filter(one -> one.clip().sex() == sex)
              .collect(
                  Collectors.groupingBy(
                      one -> one.clip().speaker(), TreeMap::new, Collectors.toList()));
      boolean known = voices.size() >= LEAST_KNOWN_VOICES;
      var random = new SplittableRandom(0);
      for (Example example :
          (known
                  ? voices.values().stream().flatMap(own -> own.stream().limit(CLIPS_A_VOICE))
                  : examples.stream().limit(50))
              .toList()) {
        var features =
            new SoundFeatures(
                known ? example.samples() : Augmenter.asVoiceOf(sex, example.samples(), random));
        add(label, features.pitch(0, features.frames()).stream());
      }
    }
  }

  private void report(PartitionModel model, Consumer<String> log) {
    double frames = 0;
    double speech = 0;
    for (float[] music : heldOutMusic) {
      var features = new SoundFeatures(music);
      frames += features.frames();
      speech += new SoundKinds(model, features).speechFrames();
    }
    if (frames > 0) {
      log.accept(
          String.format(
              Locale.ROOT,
              "%.1f%% of the held-out music is taken for speech",
              100 * speech / frames));
    }
  }
}
