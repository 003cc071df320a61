package org.tingwen.trainer.identification;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.tingwen.recognizer.acoustic.LanguageIdentifier;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.linear.WeightTable;
import org.tingwen.trainer.augment.AlignedSpeech;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.augment.SpecAugment;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.network.Chain;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.LayerNorm;
import org.tingwen.trainer.network.Linear;
import org.tingwen.trainer.network.OnnxGraph;
import org.tingwen.trainer.network.Optimizer;
import org.tingwen.trainer.network.Pass;
import org.tingwen.trainer.network.TimeDelay;

/**
 * Trains a {@link LanguageIdentifier} on the scores of a finished acoustic network, which it leaves
 * as it is. Those scores say little of the speaker and the microphone, so little speech is enough.
 */
public final class IdentifierTrainer {
  private static final int WIDTH = 128;
  private static final int EXPANDED = 256;
  private static final int BLOCKS = 4;
  private static final int REACH = 4;

  private static final int EPOCHS = 8;
  private static final int CLIPS_A_BATCH = 8;
  private static final double PEAK_RATE = 2.5e-3;
  private static final double WARM_UP = 0.05;

  /** An epoch has so many clips of Mandarin for each in another language. */
  private static final double MANDARIN_SHARE = 1.5;

  /** Careless Mandarin is what is most easily taken for another language. */
  private static final double CONVERSATIONAL_RATE = 0.5;

  /** A word by itself tells no language. */
  private static final double SHORTEST_SECONDS = 2;

  private static final int MOST_SAMPLES = 6 * SampleSource.RATE;

  private record Clip(Example example, boolean other, long seed) {}

  private final NeuralModel acoustics;
  private final Augmenter augmenter;
  private final Layer network;

  public IdentifierTrainer(NeuralModel acoustics, Sounds sounds) {
    this.acoustics = acoustics;
    this.augmenter = new Augmenter(sounds, CONVERSATIONAL_RATE);
    int senones = acoustics.tying().senoneCount();
    var random = new Random(0);
    List<Layer> layers =
        new ArrayList<>(
            List.of(new LayerNorm(senones), Linear.hidden(1, senones, WIDTH, 1, random)));
    for (int block = 0; block < BLOCKS; block++) {
      layers.add(TimeDelay.block(WIDTH, EXPANDED, REACH, random));
    }
    layers.addAll(List.of(new LayerNorm(WIDTH), Linear.output(WIDTH, 1)));
    network = new Chain(layers);
  }

  /** Returns the model's file. */
  public byte[] train(List<Example> mandarin, List<Example> others, Consumer<String> log)
      throws IOException {
    List<Example> sentences =
        Example.drawn(mandarin).stream().filter(one -> one.seconds() >= SHORTEST_SECONDS).toList();
    if (sentences.isEmpty()) {
      throw new IOException("telling languages apart needs Mandarin clips of 2 s or more");
    }
    List<Optimizer> optimizers = network.parameters().stream().map(Optimizer::new).toList();
    var random = new Random(0);
    try (Workers workers = Workers.forAllCores()) {
      for (int epoch = 0; epoch < EPOCHS; epoch++) {
        List<Clip> clips = draw(sentences, others, random);
        double loss = 0;
        for (int first = 0; first < clips.size(); first += CLIPS_A_BATCH) {
          List<Clip> batch = clips.subList(first, Math.min(clips.size(), first + CLIPS_A_BATCH));
          loss +=
              Workers.results(workers.submit(batch, this::learn)).stream().reduce(0.0, Double::sum);
          double done = (epoch + (first + batch.size() / 2.0) / clips.size()) / EPOCHS;
          Optimizer.stepAll(
              optimizers, PEAK_RATE * Optimizer.shareOfPeakRate(done, WARM_UP), workers);
        }
        log.accept(
            String.format(
                Locale.ROOT,
                "epoch %d of %d: loss %.3f a frame",
                epoch + 1,
                EPOCHS,
                loss / clips.size()));
      }
    }
    int senones = acoustics.tying().senoneCount();
    return OnnxGraph.export(
        network::export, LanguageIdentifier.INPUT, senones, LanguageIdentifier.metadata(senones));
  }

  private static List<Clip> draw(List<Example> mandarin, List<Example> others, Random random) {
    List<Clip> clips = new ArrayList<>();
    others.forEach(example -> clips.add(new Clip(example, true, random.nextLong())));
    for (int i = 0; i < MANDARIN_SHARE * others.size(); i++) {
      clips.add(new Clip(mandarin.get(random.nextInt(mandarin.size())), false, random.nextLong()));
    }
    Collections.shuffle(clips, random);
    return clips;
  }

  /** Adds the gradient of the logistic loss, and returns its mean over the frames of speech. */
  private double learn(Clip clip) throws IOException {
    var random = new SplittableRandom(clip.seed);
    float[][] scores = scores(clip.example.samples(), random);
    if (scores.length == 0) {
      return 0;
    }
    Layer.Activation activation = network.forward(scores, new Pass(List.of(scores.length), random));
    float[][] gradient = new float[scores.length][1];
    double loss = 0;
    int frames = 0;
    for (int t = 0; t < scores.length; t++) {
      if (isSpeech(scores[t])) {
        double other = WeightTable.logistic(activation.output()[t][0]);
        gradient[t][0] = (float) (other - (clip.other ? 1 : 0));
        loss -= Math.log(clip.other ? other : 1 - other);
        frames++;
      }
    }
    activation.backward(gradient);
    return loss / Math.max(1, frames);
  }

  /** Of an excerpt, freshly augmented; none if it has no voice. */
  private float[][] scores(float[] samples, SplittableRandom random) {
    int start = random.nextInt(Math.max(0, samples.length - MOST_SAMPLES) + 1);
    AlignedSpeech speech =
        RoughSyllables.in(
            Arrays.copyOfRange(samples, start, Math.min(samples.length, start + MOST_SAMPLES)));
    if (speech.syllables().isEmpty()) {
      return new float[0][];
    }
    float[][] features =
        NeuralFeatures.extract(augmenter.vary(speech, new float[0], random).samples());
    SpecAugment.apply(features, random);
    return acoustics.score(NeuralFeatures.stack(features));
  }

  /** Pauses could only tell the microphone. */
  private static boolean isSpeech(float[] scores) {
    for (float score : scores) {
      if (score > scores[StateTying.SILENCE]) {
        return true;
      }
    }
    return false;
  }
}
