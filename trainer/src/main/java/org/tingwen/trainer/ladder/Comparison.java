package org.tingwen.trainer.ladder;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.ErrorRates;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.trainer.corpus.Clip;
import org.tingwen.trainer.corpus.Parallel;
import org.tingwen.trainer.corpus.SpeechTable;

/** Measures recognizers on dev tables, as rows of a Markdown table. */
final class Comparison {
  private record Column(String name, Predicate<Clip> includes) {}

  /** What was heard in one speaker's clips, and how long that took. */
  private record Heard(List<Clip> clips, List<Transcript> transcripts, long nanoseconds) {}

  private final Set<Clip> clips = new LinkedHashSet<>();
  private final List<Column> columns = new ArrayList<>();

  void addTable(Path table) throws IOException {
    List<Clip> listed = SpeechTable.read(table);
    clips.addAll(listed);
    columns.add(
        new Column(
            table.getFileName().toString().replaceFirst("\\.[^.]*$", ""),
            Set.copyOf(listed)::contains));
  }

  void addSpeakers(Pattern names) {
    Predicate<Clip> includes = clip -> names.matcher(clip.speaker()).matches();
    if (clips.stream().noneMatch(includes)) {
      throw new IllegalArgumentException("no dev speaker matches " + names);
    }
    columns.add(new Column("speakers `" + names.pattern().replace("|", "\\|") + "`", includes));
  }

  void requireUnseen(List<Clip> training) throws IOException {
    Set<Path> trained = training.stream().map(Comparison::file).collect(Collectors.toSet());
    for (Clip clip : clips) {
      if (trained.contains(file(clip))) {
        throw new IOException(clip.audio() + " is listed both for training and as dev");
      }
    }
  }

  private static Path file(Clip clip) {
    return clip.audio().toAbsolutePath().normalize();
  }

  String header() {
    return columns.stream()
            .map(column -> column.name + " | ")
            .collect(Collectors.joining("", "| Step | ", "Real-time factor |\n"))
        + "| --- ".repeat(columns.size() + 2)
        + "|\n";
  }

  /** Character and, in brackets, syllable error rates; then processor time over the audio's. */
  String row(String step, Recognizer recognizer) throws IOException {
    List<List<Clip>> speakers =
        List.copyOf(
            clips.stream()
                .collect(
                    Collectors.groupingBy(Clip::speaker, LinkedHashMap::new, Collectors.toList()))
                .values());
    List<Heard> results = Parallel.map(speakers, ofSpeaker -> hear(ofSpeaker, recognizer));
    var row = new StringBuilder("| " + step);
    for (Column column : columns) {
      var rates = new ErrorRates();
      for (Heard heard : results) {
        IntStream.range(0, heard.clips.size())
            .filter(i -> column.includes.test(heard.clips.get(i)))
            .forEach(i -> rates.add(heard.clips.get(i).text(), heard.transcripts.get(i).text()));
      }
      row.append(
          String.format(
              Locale.ROOT, " | %.1f (%.1f)", rates.characterPercent(), rates.syllablePercent()));
    }
    double spent = results.stream().mapToDouble(heard -> heard.nanoseconds / 1e9).sum();
    double audio =
        results.stream()
            .flatMap(heard -> heard.transcripts.stream())
            .mapToDouble(Transcript::seconds)
            .sum();
    return row + String.format(Locale.ROOT, " | %.3f |\n", spent / audio);
  }

  private static Heard hear(List<Clip> ofSpeaker, Recognizer recognizer) throws IOException {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    try {
      List<Transcript> transcripts =
          recognizer.transcribeSpeaker(ofSpeaker.stream().map(Clip::audio).toList());
      return new Heard(ofSpeaker, transcripts, clock.getCurrentThreadCpuTime() - start);
    } catch (AudioException e) {
      throw new IOException(
          "a dev clip of " + ofSpeaker.get(0).speaker() + ": " + e.getMessage(), e);
    }
  }
}
