package org.tingwen.recognizer.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where tests find recordings. */
public final class TestData {
  public static final Path ROOT = Path.of(System.getProperty("tingwen.root", "."));

  private TestData() {}

  /** A path in the data folder; the test is skipped if that is absent. */
  public static Path data(String name) {
    String folder = System.getenv("TINGWEN_DATA");
    Path data = folder == null ? ROOT.resolve("../shared/data") : Path.of(folder);
    assumeTrue(Files.isDirectory(data), "no data folder at " + data + "; set TINGWEN_DATA");
    return data.resolve(name);
  }

  /** The text of each recording of a speech table, in order. */
  public static Map<Path, String> clips(Path table) throws IOException {
    Map<Path, String> clips = new LinkedHashMap<>();
    Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .forEach(cells -> clips.put(table.resolveSibling(cells[0]), cells[cells.length - 1]));
    return clips;
  }
}
