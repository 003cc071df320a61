package org.tingwen.trainer.adapt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.corpus.Fingerprint;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.corpus.SpeechCorpus;
import org.tingwen.trainer.neural.NeuralTrainer;

/** Trains a neural model further on recordings that it has labelled itself. */
final class LightSupervision {
  private static final int REPORT_EVERY = 200;

  private final Map<Path, List<Caption>> recordings = new LinkedHashMap<>();
  private final List<SpeechClip> transcribed = new ArrayList<>();
  private final Consumer<String> log;
  double threshold = Adaptation.DEFAULT_THRESHOLD;
  int epochs = Adaptation.DEFAULT_EPOCHS;
  Sounds sounds = Sounds.NONE;

  LightSupervision(Consumer<String> log) {
    this.log = log;
  }

  void add(Path recording, List<Caption> captions) {
    recordings.put(recording, List.copyOf(captions));
  }

  void add(List<SpeechClip> clips) {
    transcribed.addAll(clips);
  }

  /** Every file that is trained on. */
  List<Path> recordings() {
    return Stream.concat(recordings.keySet().stream(), transcribed.stream().map(SpeechClip::audio))
        .toList();
  }

  /** Returns the new network for a model folder. A second run resumes from the work folder. */
  byte[] train(Path model, Path work) throws IOException {
    List<Example> examples = new ArrayList<>();
    String identity;
    try (Recognizer recognizer = Recognizers.load(model)) {
      identity = recognizer.identity();
      if (!recordings.isEmpty()) {
        examples.addAll(label(new Labelling(recognizer, threshold, work)));
      }
    }
    if (!transcribed.isEmpty()) {
      examples.addAll(SpeechCorpus.prepare(transcribed, work.resolve("audio"), log));
    }
    String inputs =
        Fingerprint.of(
            List.of(
                identity,
                epochs,
                sounds.equals(Sounds.NONE),
                examples.stream()
                    .map(
                        one ->
                            Fingerprint.of(
                                List.of(one.cached().getFileName(), one.words(), one.doubtful())))
                    .toList()));
    return new NeuralTrainer(work.resolve(inputs), epochs, log)
        .adapt(
            Files.readAllBytes(model.resolve(ModelFolder.NEURAL)),
            new NeuralTrainer.Material(examples, sounds));
  }

  private List<Example> label(Labelling labelling) throws IOException {
    log.accept("recognizing " + recordings.size() + " recordings");
    var done = new AtomicInteger();
    List<Example> examples =
        Workers.onAllCores(
                List.copyOf(recordings.entrySet()),
                recording -> {
                  try {
                    return labelling.examples(recording.getKey(), recording.getValue());
                  } catch (AudioException e) {
                    log.accept("skipped " + recording.getKey() + ": " + e.getMessage());
                    return List.<Example>of();
                  } finally {
                    if (done.incrementAndGet() % Math.min(REPORT_EVERY, recordings.size() / 10 + 1)
                        == 0) {
                      log.accept(done + " of " + recordings.size() + " recordings");
                    }
                  }
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    if (examples.isEmpty()) {
      throw new IOException(
          "there is nothing to train on: too little speech was recognized with a confidence of "
              + threshold);
    }
    int syllables = examples.stream().mapToInt(one -> one.words().size()).sum();
    int doubtful = examples.stream().mapToInt(one -> one.doubtful().size()).sum();
    log.accept(
        String.format(
            Locale.ROOT,
            "learning from %d of the %d syllables in %.2f hours",
            syllables - doubtful,
            syllables,
            examples.stream().mapToDouble(Example::seconds).sum() / 3600));
    return examples;
  }
}
