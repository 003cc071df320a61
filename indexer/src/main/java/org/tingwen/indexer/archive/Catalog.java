package org.tingwen.indexer.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Dates;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.TextFiles;

/** The titles, dates and stations in an archive's {@code catalog.csv}. */
final class Catalog {
  private static final String NAME = "catalog.csv";
  private static final String DELIMITERS = ",;\t";

  /** What is known of one recording. */
  record Entry(@Nullable String title, @Nullable LocalDate date, @Nullable String station) {
    static final Entry NONE = new Entry(null, null, null);
  }

  /** A column and its headings, as they are once normalized. */
  private enum Column {
    FILE("file", "filename", "文件", "文件名", "档案", "档名"),
    TITLE("title", "标题"),
    DATE("date", "日期"),
    STATION("station", "电台", "频道");

    private final String headings;

    Column(String... headings) {
      this.headings = String.join("|", headings);
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  private Catalog() {}

  static Catalog empty() {
    return new Catalog();
  }

  /**
   * Reads the catalog if one of the files is it. One that fails is reported and counts as empty.
   */
  static Catalog among(List<ArchiveFile> files, Problems problems) {
    for (ArchiveFile file : files) {
      if (file.name().equalsIgnoreCase(NAME)) {
        try {
          return parse(TextFiles.read(file.path()), problems);
        } catch (IOException e) {
          problems.fail(file.name(), e);
        } catch (UncheckedIOException e) {
          problems.fail(
              file.name(),
              new IOException("a quotation mark is out of place: " + e.getMessage(), e));
        }
      }
    }
    return empty();
  }

  /** The row that names this recording, with or without its extension. */
  Entry entryFor(ArchiveFile recording) {
    String key = entries.containsKey(recording.name()) ? recording.name() : recording.stem();
    used.add(key);
    return entries.getOrDefault(key, Entry.NONE);
  }

  void warnOfUnusedRows(Problems problems) {
    entries.keySet().stream()
        .filter(file -> !used.contains(file))
        .forEach(file -> problems.warn(NAME, "there is no recording " + file));
  }

  private static Catalog parse(String text, Problems problems) throws IOException {
    List<String> lines = text.lines().toList();
    for (int heading = 0; heading < lines.size(); heading++) {
      for (int i = 0; i < DELIMITERS.length(); i++) {
        String delimiter = DELIMITERS.substring(i, i + 1);
        Map<Column, Integer> columns = columnsOf(lines.get(heading).split(delimiter, -1));
        if (columns.containsKey(Column.FILE)) {
          CSVFormat format =
              CSVFormat.EXCEL
                  .builder()
                  .setDelimiter(delimiter)
                  .setIgnoreSurroundingSpaces(true)
                  .setTrailingData(true)
                  .get();
          String rows = String.join("\n", lines.subList(heading + 1, lines.size()));
          Catalog catalog = new Catalog();
          try (CSVParser parser = CSVParser.parse(rows, format)) {
            for (CSVRecord row : parser) {
              String where = NAME + " row " + (heading + 1 + row.getRecordNumber());
              catalog.add(column -> cell(row, columns.get(column)), where, problems);
            }
          }
          return catalog;
        }
      }
    }
    if (text.isBlank()) {
      return empty();
    }
    throw new IOException("it needs a row of headings, such as file,title,date,station");
  }

  private static Map<Column, Integer> columnsOf(String[] headings) {
    Map<Column, Integer> columns = new EnumMap<>(Column.class);
    for (int i = 0; i < headings.length; i++) {
      String heading = NormalizedText.of(headings[i]).text().replaceAll("[\\h\"_]", "");
      for (Column column : Column.values()) {
        if (heading.matches(column.headings)) {
          columns.putIfAbsent(column, i);
        }
      }
    }
    return columns;
  }

  private static String cell(CSVRecord row, @Nullable Integer column) {
    return column == null || column >= row.size()
        ? ""
        : row.get(column).replaceAll("^[\\h\\v]+|[\\h\\v]+$", "");
  }

  private void add(Function<Column, String> row, String where, Problems problems) {
    String file = row.apply(Column.FILE).replace('\\', '/').replaceFirst("^\\./", "");
    if (file.isEmpty()) {
      return;
    }
    Entry entry =
        entry(
            row.apply(Column.TITLE),
            row.apply(Column.DATE),
            row.apply(Column.STATION),
            where,
            problems);
    if (entries.putIfAbsent(file, entry) != null) {
      problems.warn(where, file + " has an earlier row, which is the one used");
    }
  }

  /** An entry from values as they were written. Blank is unknown, and so is a bad date. */
  static Entry entry(String title, String date, String station, String where, Problems problems) {
    LocalDate day = null;
    try {
      day = date.isBlank() ? null : Dates.parse(date);
    } catch (IllegalArgumentException e) {
      problems.warn(where, String.valueOf(e.getMessage()));
    }
    return new Entry(title.isBlank() ? null : title, day, station.isBlank() ? null : station);
  }
}
