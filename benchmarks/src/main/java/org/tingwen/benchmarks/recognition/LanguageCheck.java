package org.tingwen.benchmarks.recognition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * What the language check leaves of other languages, and what it takes from Mandarin. The clips of
 * {@code unseen.tsv} in the work folder are joined, by language, into recordings of 10 s or more.
 */
public final class LanguageCheck implements Measurement {
  private static final int LEAST_SAMPLES = 10 * Signals.RATE;
  private static final String CANTONESE = "yue";

  private record Yield(long characters, double minutes) {}

  @Override
  public void run(Trial trial) throws IOException {
    List<Path> cantonese = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    join(trial, cantonese, others);
    List<Path> programmes;
    try (Stream<Path> files = Files.list(trial.data("speech/programmes"))) {
      programmes = files.filter(file -> file.toString().endsWith(".opus")).toList();
    }
    List<Path> wild = List.copyOf(TestData.clips(trial.data("speech/dev-wild.tsv")).keySet());
    try (Recognizer checked = Recognizers.builtIn();
        Recognizer unchecked =
            Recognizers.builtIn(RecognizerOptions.defaults().withLanguageCheck(false))) {
      trial.report("other languages unchecked, characters a minute", rate(unchecked, others));
      trial.report("other languages, characters a minute", rate(checked, others));
      trial.report("Cantonese, characters a minute", rate(checked, cantonese));
      trial.report("programmes, characters lost, %", loss(checked, unchecked, programmes));
      trial.report("dev-wild, characters lost, %", loss(checked, unchecked, wild));
    }
  }

  private static void join(Trial trial, List<Path> cantonese, List<Path> others)
      throws IOException {
    Path scratch = trial.scratch();
    Map<String, float[]> begun = new HashMap<>();
    List<String> rows = Files.readAllLines(trial.work().resolve("unseen.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      String language = cells[1];
      float[] joined = begun.merge(language, AudioReader.readAll(Path.of(cells[0])), Signals::join);
      if (joined.length >= LEAST_SAMPLES) {
        begun.remove(language);
        Path file = scratch.resolve(language + (cantonese.size() + others.size()) + ".wav");
        (language.equals(CANTONESE) ? cantonese : others).add(Signals.wav(file, joined));
      }
    }
  }

  private static double rate(Recognizer recognizer, List<Path> recordings) throws IOException {
    Yield heard = hear(recognizer, recordings);
    return (double) heard.characters / heard.minutes;
  }

  private static double loss(Recognizer checked, Recognizer unchecked, List<Path> recordings)
      throws IOException {
    double kept = (double) hear(checked, recordings).characters;
    return 100 * (1 - kept / (double) hear(unchecked, recordings).characters);
  }

  private static Yield hear(Recognizer recognizer, List<Path> recordings) throws IOException {
    List<Transcript> heard = Workers.onAllCores(recordings, recognizer::transcribe);
    return new Yield(
        heard.stream()
            .flatMap(one -> one.words().stream())
            .mapToLong(word -> word.text().length())
            .sum(),
        heard.stream().mapToDouble(Transcript::seconds).sum() / 60);
  }
}
