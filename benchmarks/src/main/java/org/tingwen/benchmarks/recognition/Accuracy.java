package org.tingwen.benchmarks.recognition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.transcript.ErrorRates;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;
import org.tingwen.trainer.corpus.RightWords;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.layout.Layouts;

/**
 * Error rates and confidences, with each clip recognized by itself. The parameters: {@code sets}
 * names the tables, in the work folder or else the data folder; {@code gaussian} one more, for the
 * Gaussian model; {@code groups} has "name=regex" for speakers to report apart; and {@code model},
 * a folder under the work folder, replaces the built-in one.
 */
public final class Accuracy implements Measurement {
  private record Result(SpeechClip clip, Transcript heard) {}

  private record Judged(double confidence, boolean right) {}

  @Override
  public void run(Trial trial) throws IOException {
    List<Result> all = new ArrayList<>();
    try (Recognizer recognizer = load(trial, RecognizerOptions.defaults())) {
      for (String set : words(trial.parameter("sets"))) {
        List<Result> results = hear(trial, set, recognizer);
        trial.report(set + ", CER %", errorRate(results));
        trial.report(set + ", largest confidence gap", largestGap(results));
        all.addAll(results);
      }
    }
    for (String group : words(trial.parameters().getOrDefault("groups", ""))) {
      String[] named = group.split("=", 2);
      trial.report(
          named[0] + ", CER %",
          errorRate(all.stream().filter(one -> one.clip.speaker().matches(named[1])).toList()));
    }
    for (String set : words(trial.parameters().getOrDefault("gaussian", ""))) {
      try (Recognizer recognizer = load(trial, RecognizerOptions.defaults().withGaussian(true))) {
        trial.report(set + ", Gaussian, CER %", errorRate(hear(trial, set, recognizer)));
      }
    }
    List<List<Judged>> fifths = fifths(judged(all));
    trial.report("wrong in the least confident fifth, %", 100 * (1 - shareRight(fifths.get(0))));
    trial.report("wrong in the most confident fifth, %", 100 * (1 - shareRight(fifths.get(4))));
  }

  private static List<String> words(String parameter) {
    return parameter.isBlank() ? List.of() : List.of(parameter.split(" ", -1));
  }

  private static Recognizer load(Trial trial, RecognizerOptions options) throws IOException {
    String model = trial.parameters().get("model");
    return model == null
        ? Recognizers.builtIn(options)
        : Recognizers.load(trial.work().resolve(model), options);
  }

  private static List<Result> hear(Trial trial, String set, Recognizer recognizer)
      throws IOException {
    Path prepared = trial.work().resolve(set + ".tsv");
    return Workers.onAllCores(
        Layouts.read(Files.exists(prepared) ? prepared : trial.data("speech/" + set + ".tsv")),
        clip -> new Result(clip, recognizer.transcribe(clip.audio())));
  }

  private static double errorRate(List<Result> results) {
    var rates = new ErrorRates();
    results.forEach(result -> rates.add(result.clip.text(), result.heard.text()));
    return rates.characterPercent();
  }

  /**
   * Between mean confidence and the share that is right, in any fifth of the words or the scale.
   */
  private static double largestGap(List<Result> results) {
    List<Judged> words = judged(results);
    Collection<List<Judged>> bins = new ArrayList<>(fifths(words));
    bins.addAll(
        words.stream()
            .collect(Collectors.groupingBy(word -> Math.min(4, (int) (5 * word.confidence))))
            .values());
    return bins.stream()
        .mapToDouble(
            bin ->
                Math.abs(
                    bin.stream().mapToDouble(Judged::confidence).average().orElseThrow()
                        - shareRight(bin)))
        .max()
        .orElseThrow();
  }

  private static List<List<Judged>> fifths(List<Judged> words) {
    List<Judged> sorted =
        words.stream().sorted(Comparator.comparingDouble(Judged::confidence)).toList();
    return IntStream.range(0, 5)
        .mapToObj(
            fifth -> sorted.subList(fifth * sorted.size() / 5, (fifth + 1) * sorted.size() / 5))
        .toList();
  }

  private static double shareRight(List<Judged> words) {
    return (double) words.stream().filter(Judged::right).count() / words.size();
  }

  private static List<Judged> judged(List<Result> results) {
    List<Judged> judged = new ArrayList<>();
    for (Result result : results) {
      List<Word> words = result.heard.words();
      BitSet right = RightWords.among(words.stream().map(Word::text).toList(), result.clip.text());
      for (int i = 0; i < words.size(); i++) {
        judged.add(new Judged(words.get(i).confidence(), right.get(i)));
      }
    }
    return judged;
  }
}
