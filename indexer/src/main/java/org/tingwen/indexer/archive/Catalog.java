package org.tingwen.indexer.archive;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tingwen.indexer.archive.CatalogTable.Column;
import org.tingwen.indexer.archive.CatalogTable.Row;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.TextFiles;

/** What an archive's {@code catalog.csv} says of its recordings. */
final class Catalog {
  private static final String SECONDS = "(\\d{1,6}(?:[.,]\\d{1,9})?)";
  private static final Pattern CLOCK =
      Pattern.compile("(?:(?:(\\d\\d?):)?(\\d{1,4}):)?" + SECONDS + "s?");
  private static final Pattern IN_WORDS =
      Pattern.compile("(?=.)(?:(\\d\\d?)小?时)?(?:(\\d{1,4})分钟?)?(?:" + SECONDS + "秒)?");

  /**
   * A story that was cut by hand.
   *
   * @param end infinite if it runs on to the next story, or to the end of the recording
   */
  record Cut(double start, double end, Labels labels) {}

  /**
   * The rows of one recording.
   *
   * @param whole from the row that has no times
   * @param cuts from the others, by their start
   */
  record Listing(Labels whole, List<Cut> cuts) {}

  private final Map<ArchiveFile, Labels> wholes = new HashMap<>();
  private final Map<ArchiveFile, List<Cut>> cuts = new HashMap<>();
  private final Map<String, List<ArchiveFile>> byExactName = new HashMap<>();
  private final Map<String, List<ArchiveFile>> byLooseName = new HashMap<>();

  static boolean isCatalog(ArchiveFile file) {
    return file.name().equalsIgnoreCase("catalog.csv");
  }

  /** The catalog, which is empty if there is none; nothing if it fails, which is reported. */
  static Optional<Catalog> read(Archive archive, Problems problems) {
    Catalog catalog = new Catalog();
    Optional<ArchiveFile> file = archive.files().stream().filter(Catalog::isCatalog).findFirst();
    List<ArchiveFile> media = archive.media();
    if (file.isEmpty() || media.isEmpty()) {
      return Optional.of(catalog);
    }
    List<Row> rows;
    try {
      rows = CatalogTable.parse(TextFiles.read(file.get().path()));
    } catch (IOException e) {
      problems.fail(file.get().name(), e);
      return Optional.empty();
    }
    media.forEach(catalog::learnNames);
    CatalogDates dates = new CatalogDates(rows.stream().map(row -> row.get(Column.DATE)).toList());
    for (Row row : rows) {
      String where = file.get().name() + " row " + row.number();
      Labels labels =
          new Labels(
              row.get(Column.TITLE),
              Labels.dateOf(row.get(Column.DATE), dates::parse, where, problems),
              row.get(Column.STATION));
      try {
        List<ArchiveFile> meant = catalog.recordingsNamed(row.get(Column.FILE));
        if (meant.isEmpty() && archive.whole()) {
          problems.warn(where, "there is no recording " + row.get(Column.FILE));
        }
        meant.forEach(recording -> catalog.add(recording, row, labels));
      } catch (IllegalArgumentException e) {
        problems.warn(where, e.getMessage() + "; the row is passed over");
      }
    }
    return Optional.of(catalog);
  }

  Listing listingOf(ArchiveFile recording) {
    return new Listing(
        wholes.getOrDefault(recording, Labels.NONE),
        cuts.getOrDefault(recording, List.of()).stream()
            .sorted(Comparator.comparingDouble(Cut::start))
            .toList());
  }

  private void learnNames(ArchiveFile recording) {
    for (String name : List.of(recording.name(), recording.stem())) {
      byExactName.computeIfAbsent(name, unused -> new ArrayList<>()).add(recording);
      byLooseName.computeIfAbsent(loose(name), unused -> new ArrayList<>()).add(recording);
      if (name.contains("/")) {
        String bare = loose(name.substring(name.lastIndexOf('/') + 1));
        byLooseName.computeIfAbsent(bare, unused -> new ArrayList<>()).add(recording);
      }
    }
  }

  /** By path, with or without the extension; failing that, whatever the case or the folder. */
  private List<ArchiveFile> recordingsNamed(String cell) {
    String name = cell.replace('\\', '/').replaceFirst("^\\.?/", "");
    List<ArchiveFile> exact = byExactName.get(name);
    if (exact != null) {
      return exact;
    }
    List<ArchiveFile> alike = byLooseName.getOrDefault(loose(name), List.of());
    if (alike.size() > 1) {
      throw new IllegalArgumentException(
          cell + " may be " + alike.get(0).name() + " or " + alike.get(1).name());
    }
    return alike;
  }

  private void add(ArchiveFile recording, Row row, Labels labels) {
    String from = row.get(Column.START);
    String to = row.get(Column.END);
    if (from.isEmpty() && to.isEmpty()) {
      if (wholes.putIfAbsent(recording, labels) != null) {
        throw new IllegalArgumentException(recording.name() + " has an earlier row");
      }
      return;
    }
    double start = from.isEmpty() ? 0 : seconds(from);
    double end = to.isEmpty() ? Double.POSITIVE_INFINITY : seconds(to);
    if (end <= start) {
      throw new IllegalArgumentException("the end " + to + " is not after the start " + from);
    }
    cuts.computeIfAbsent(recording, unused -> new ArrayList<>()).add(new Cut(start, end, labels));
  }

  private static String loose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static double seconds(String cell) {
    // A spreadsheet may take 0:01:30 for a time of day, and save it as 12:01:30 AM.
    String plain =
        NormalizedText.of(cell)
            .text()
            .replace(" ", "")
            .replaceFirst("^(?:上午12(:.*)|12(:.*)am)$", "0$1$2")
            .replaceAll("^上午|am$", "");
    Matcher time = CLOCK.matcher(plain);
    if (!time.matches() && !time.usePattern(IN_WORDS).matches()) {
      throw new IllegalArgumentException(
          "cannot read the time '" + cell + "'; write it as 90, 1:30 or 0:01:30");
    }
    double seconds = 0;
    for (int group = 1; group <= 3; group++) {
      String part = time.group(group);
      seconds = 60 * seconds + (part == null ? 0 : Double.parseDouble(part.replace(',', '.')));
    }
    return seconds;
  }
}
