package org.tingwen.trainer.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.TextFiles;
import org.tingwen.recognizer.transcript.Turn;

/**
 * A tab-separated list of clips. Its header names the columns {@code audio} (relative to the table)
 * and {@code text}, and may name {@code speaker} and {@code sex} (f or m). Other columns are
 * ignored.
 */
public final class SpeechTable {
  private SpeechTable() {}

  public static List<Clip> read(Path table) throws IOException {
    List<String> lines = TextFiles.read(table).lines().toList();
    List<String> header = List.of();
    List<Clip> clips = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).isBlank()) {
        continue;
      }
      List<String> cells = cells(lines.get(line));
      if (header.isEmpty()) {
        header = cells(lines.get(line).toLowerCase(Locale.ROOT));
        if (!isHeader(lines.get(line))) {
          throw new IOException(
              table + ": the first row must name the columns audio and text, separated by tabs");
        }
        continue;
      }
      String audio = cell(header, cells, "audio");
      if (audio.isEmpty() || cells.size() <= header.indexOf("text")) {
        throw new IOException(table + ", line " + (line + 1) + ": the audio or text is missing");
      }
      String speaker = cell(header, cells, "speaker");
      clips.add(
          new Clip(
              table.resolveSibling(audio),
              speaker.isEmpty() ? audio : speaker,
              sex(cell(header, cells, "sex")),
              cell(header, cells, "text")));
    }
    if (clips.isEmpty()) {
      throw new IOException(table + ": the table lists no clips");
    }
    return clips;
  }

  private static Turn.@Nullable Sex sex(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "f", "female", "女" -> Turn.Sex.FEMALE;
      case "m", "male", "男" -> Turn.Sex.MALE;
      default -> null;
    };
  }

  public static boolean isHeader(String line) {
    return cells(line.toLowerCase(Locale.ROOT)).containsAll(List.of("audio", "text"));
  }

  public static List<String> cells(String line) {
    return Arrays.stream(line.split("\t", -1)).map(SpeechTable::unquoted).toList();
  }

  /** Spreadsheets put quotation marks around cells when they save a table. */
  private static String unquoted(String cell) {
    String text = cell.strip();
    return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }

  private static String cell(List<String> header, List<String> cells, String name) {
    int column = header.indexOf(name);
    return column < 0 || column >= cells.size() ? "" : cells.get(column);
  }
}
