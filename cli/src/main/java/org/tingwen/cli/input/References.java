package org.tingwen.cli.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.encoding.TextFiles;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.layout.SpeechTable;

/** What was really said in some recordings. */
public final class References {
  /** A row, which has a file if the table names one, and else only an id. */
  private record Row(String id, @Nullable Path file, List<String> cells) {
    String text() {
      return cells.isEmpty() ? "" : cells.get(cells.size() - 1);
    }
  }

  private final Path table;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();

  /** Reads a table with the columns audio and text, or lines of an id, a tab and the text. */
  public References(Path table) throws IOException {
    this.table = table;
    List<String> lines = TextFiles.read(table).lines().filter(line -> !line.isBlank()).toList();
    if (lines.stream().anyMatch(SpeechTable::isHeader)) {
      for (SpeechClip clip : SpeechTable.read(table)) {
        rows.add(new Row(key(clip.audio()), clip.audio(), List.of(clip.text())));
        texts.put(stemOf(clip.audio()), clip.text());
      }
    } else {
      for (String line : lines) {
        addLine(line);
      }
    }
    rows.forEach(row -> texts.put(row.id, row.text()));
  }

  private void addLine(String line) throws IOException {
    List<String> cells = SpeechTable.cells(line);
    if (cells.size() < 2) {
      throw new IOException(table + ": expected an id, a tab and the text, but found: " + line);
    }
    // A spreadsheet may save empty columns after the text.
    var row =
        new Row(
            cells.get(0), null, cells.stream().skip(1).filter(cell -> !cell.isEmpty()).toList());
    if (!row.id.equalsIgnoreCase("id") || !row.text().equalsIgnoreCase("text")) {
      rows.add(row);
    }
  }

  private static String key(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  private static String stemOf(Path file) {
    return NamedRecording.stem(String.valueOf(file.getFileName()));
  }

  public Optional<String> of(NamedRecording recording) {
    return Stream.of(key(recording.file()), recording.id(), stemOf(recording.file()))
        .flatMap(key -> Stream.ofNullable(texts.get(key)))
        .findFirst();
  }

  /**
   * The recordings that the table itself lists, each with its text. An id is a path from the table,
   * or the name of one recording in or under the table's folder; neither needs its extension.
   */
  public Map<NamedRecording, String> clips() throws IOException {
    if (rows.stream().allMatch(row -> row.text().isEmpty())) {
      throw new IOException(table + ": the table has no text to compare with");
    }
    Map<String, List<Path>> nearby =
        rows.stream().allMatch(row -> row.file != null || Files.isRegularFile(pathOf(row)))
            ? Map.of()
            : nearbyByName();
    Map<NamedRecording, String> clips = new LinkedHashMap<>();
    for (Row row : rows) {
      if (row.cells.size() > 1) {
        throw new IOException(
            table
                + ": "
                + row.id
                + " has several cells that may be its text; add a first row that names the columns audio and text");
      }
      List<Path> files = nearby.getOrDefault(row.id, List.of(pathOf(row)));
      if (files.size() > 1) {
        throw new IOException(
            table + ": " + row.id + " may be any of " + files + "; give its path from the table");
      }
      String earlier = clips.put(new NamedRecording(row.id, files.get(0)), row.text());
      if (earlier != null && !earlier.equals(row.text())) {
        throw new IOException(table + ": " + row.id + " is listed twice, with different texts");
      }
    }
    return clips;
  }

  private Path pathOf(Row row) {
    return Objects.requireNonNullElseGet(row.file, () -> table.resolveSibling(row.id));
  }

  private Map<String, List<Path>> nearbyByName() throws IOException {
    List<NamedRecording> found = NamedRecording.list(List.of(table.toAbsolutePath().getParent()));
    Map<String, List<Path>> byName = new HashMap<>();
    for (NamedRecording one : found) {
      byName.computeIfAbsent(stemOf(one.file()), unused -> new ArrayList<>()).add(one.file());
    }
    found.forEach(one -> byName.put(one.id(), List.of(one.file())));
    return byName;
  }
}
