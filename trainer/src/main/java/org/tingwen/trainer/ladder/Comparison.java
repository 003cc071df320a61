package org.tingwen.trainer.ladder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.ErrorRates;
import org.tingwen.trainer.corpus.DevSet;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.layout.Layouts;

/** Measures recognizers on dev tables, as rows of a Markdown table. */
final class Comparison {
  record Column(String name, Predicate<SpeechClip> includes) {}

  private final Set<SpeechClip> clips = new LinkedHashSet<>();
  private final List<Column> columns = new ArrayList<>();

  void addTable(Path table) throws IOException {
    List<SpeechClip> listed = Layouts.read(table);
    clips.addAll(listed);
    columns.add(
        new Column(
            table.getFileName().toString().replaceFirst("\\.[^.]*$", ""),
            Set.copyOf(listed)::contains));
  }

  void addSpeakers(Pattern names) {
    Predicate<SpeechClip> includes = clip -> names.matcher(clip.speaker()).matches();
    if (clips.stream().noneMatch(includes)) {
      throw new IllegalArgumentException("no dev speaker matches " + names);
    }
    columns.add(new Column("speakers `" + names.pattern().replace("|", "\\|") + "`", includes));
  }

  List<SpeechClip> clips() {
    return List.copyOf(clips);
  }

  List<Column> columns() {
    return List.copyOf(columns);
  }

  void requireUnseen(List<SpeechClip> training) throws IOException {
    new DevSet(clips).requireUnseen(training.stream().map(SpeechClip::audio).toList());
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
    DevSet.Hearing hearing = new DevSet(clips).hear(recognizer);
    var row = new StringBuilder("| " + step);
    for (Column column : columns) {
      ErrorRates rates = hearing.rates(column.includes);
      row.append(
          String.format(
              Locale.ROOT, " | %.1f (%.1f)", rates.characterPercent(), rates.syllablePercent()));
    }
    return row + String.format(Locale.ROOT, " | %.3f |\n", hearing.realTimeFactor());
  }
}
