package org.tingwen.mandarin.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the tables on the class path: ours, beside this class, and those of the libraries. */
final class Resources {
  private Resources() {}

  static byte[] bytes(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the class path");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
  }

  /** The space-separated fields of each line of one of our tables, less comments and blanks. */
  static List<List<String>> rows(String name) {
    return new String(bytes(name), UTF_8)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of(line.split(" ")))
        .toList();
  }

  /** A library's table of lines that each hold a key, the separator and a value. */
  static Map<String, String> pairs(String name, char separator) {
    String text = new String(bytes(name), UTF_8);
    Map<String, String> pairs = new HashMap<>(text.length() / 6);
    for (int start = 0; start < text.length(); ) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline;
      int split = text.indexOf(separator, start);
      if (split > start && split < end) {
        pairs.put(text.substring(start, split), text.substring(split + 1, end).strip());
      }
      start = end + 1;
    }
    return pairs;
  }
}
