package org.tingwen.benchmarks.adaptation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.trainer.adapt.Adaptation;
import org.tingwen.trainer.corpus.DevSet;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.corpus.TextSource;
import org.tingwen.trainer.ladder.Training;
import org.tingwen.trainer.language.LanguageTrainer;
import org.tingwen.trainer.layout.Layouts;

/** Error rates after self-training on untranscribed audio. A second run resumes the first. */
public final class AudioAdaptation implements Measurement {
  private static final double LABELLED_SECONDS = 4 * 3600;
  private static final double CALIBRATION_SECONDS = 20 * 60;
  private static final int EPOCHS = 14;
  private static final double LOW_THRESHOLD = 0.4;

  /** The training clips that have no part yet, by speakers shuffled by their reversed names. */
  private final Map<String, List<String[]>> remaining = new TreeMap<>();

  @Override
  public void run(Trial trial) throws IOException {
    Path data = trial.data("");
    Path work = trial.work();
    for (String[] row : rows(data, "train.tsv").toList()) {
      String reversed = new StringBuilder(row[1]).reverse().toString();
      remaining.computeIfAbsent(reversed, unused -> new ArrayList<>()).add(row);
    }
    Path labelled = take(LABELLED_SECONDS, data, work.resolve("labelled.tsv"));
    Path heldOut = take(CALIBRATION_SECONDS, data, work.resolve("held-out.tsv"));
    Path base = work.resolve("base");
    if (!Files.exists(base.resolve(ModelFolder.CONFIDENCE))) {
      new Training(work.resolve("calibrating"), System.err::println)
          .speech(labelled)
          .from(train(data, labelled, work))
          .epochs(0)
          .dev(heldOut)
          .train(base);
    }
    measure("base", base, trial);
    adapt("mixed", withAudio(from(data, base), data).speech(labelled), trial);
    adapt(
        "mixed-again", withAudio(from(data, work.resolve("mixed")), data).speech(labelled), trial);
    adapt("labelled", from(data, base).speech(labelled), trial);
    adapt("unlabelled", withAudio(from(data, base), data), trial);
    adapt(
        "mixed-trusting",
        withAudio(from(data, base), data).speech(labelled).threshold(LOW_THRESHOLD),
        trial);
  }

  /** Writes a table of whole speakers, as many as fit in the time. */
  private Path take(double seconds, Path data, Path table) throws IOException {
    List<String> lines = new ArrayList<>(List.of("audio\tspeaker\tsex\tseconds\ttext"));
    double left = seconds;
    for (String speaker : List.copyOf(remaining.keySet())) {
      List<String[]> own = remaining.getOrDefault(speaker, List.of());
      double length = own.stream().mapToDouble(row -> Double.parseDouble(row[3])).sum();
      if (length <= left) {
        left -= length;
        own.forEach(row -> lines.add(data.resolve("speech") + "/" + String.join("\t", row)));
        remaining.remove(speaker);
      }
    }
    return Files.write(table, lines);
  }

  private static Stream<String[]> rows(Path data, String table) throws IOException {
    return Files.readAllLines(data.resolve("speech/" + table)).stream()
        .skip(1)
        .map(line -> line.split("\t"));
  }

  /**
   * The text lacks Common Voice's prompts, which would give away what the unlabelled clips say. It
   * makes only the bigram and the trigram, since the other language models take hours.
   */
  private static Path train(Path data, Path labelled, Path work) throws IOException {
    Path model = work.resolve("uncalibrated");
    new Training(work.resolve("training"), System.err::println)
        .speech(labelled)
        .sounds(data.resolve("sounds"))
        .epochs(EPOCHS)
        .train(model);
    var inputs =
        new LanguageTrainer.Inputs(
            TextSource.under(data.resolve("text")).stream()
                .filter(text -> !text.name().equals("common-voice-prompts"))
                .toList(),
            Layouts.read(labelled).stream().map(SpeechClip::text).toList(),
            Set.of("voa", "read-news", "wikipedia"),
            List.of());
    new LanguageTrainer(inputs, System.err::println).parts().save(model);
    return model;
  }

  private static Adaptation from(Path data, Path model) throws IOException {
    return new Adaptation(model, System.err::println).sounds(data.resolve("sounds"));
  }

  private Adaptation withAudio(Adaptation adaptation, Path data) throws IOException {
    Stream.concat(
            remaining.values().stream().flatMap(List::stream), rows(data, "untranscribed.tsv"))
        .forEach(row -> adaptation.audio(data.resolve("speech/" + row[0]), List.of()));
    return adaptation;
  }

  private static void adapt(String name, Adaptation adaptation, Trial trial) throws IOException {
    adaptation.run(trial.work().resolve(name), trial.work().resolve("adapting"));
    measure(name, trial.work().resolve(name), trial);
  }

  private static void measure(String row, Path model, Trial trial) throws IOException {
    var news = Layouts.read(trial.data("speech/dev-news.tsv"));
    var crowd = Layouts.read(trial.data("speech/dev-crowd.tsv"));
    try (Recognizer recognizer = Recognizers.load(model)) {
      var heard =
          new DevSet(Stream.concat(news.stream(), crowd.stream()).toList()).hear(recognizer);
      trial.report(row + ", dev-news", heard.rates(news::contains).characterPercent());
      trial.report(row + ", dev-crowd", heard.rates(crowd::contains).characterPercent());
      trial.report(row + ", both", heard.rates(clip -> true).characterPercent());
    }
  }
}
