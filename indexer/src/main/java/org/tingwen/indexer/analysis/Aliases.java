package org.tingwen.indexer.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.tingwen.mandarin.text.NormalizedText;

/** Names that stand for the same person, place or thing, such as 川普 and 特朗普. Immutable. */
@API(status = API.Status.INTERNAL)
public final class Aliases {
  private static final Pattern SEPARATOR = Pattern.compile("[,、;=\\t]");

  /** Loads the list on first use. It is kept normalized, which saves a search the time. */
  private static final class BuiltIn {
    static final Aliases INSTANCE = new Aliases(Map.of()).withNormalized(lines());

    private static List<String> lines() {
      try (InputStream in = Aliases.class.getResourceAsStream("aliases.txt")) {
        return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).lines().toList();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Map<String, Set<String>> others;
  private final int longest;

  private Aliases(Map<String, Set<String>> others) {
    this.others = others;
    this.longest = others.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  /** The common names that differ across the Taiwan Strait. */
  public static Aliases builtIn() {
    return BuiltIn.INSTANCE;
  }

  /**
   * These and more. Each line holds the names of one thing, in either script, parted by commas or
   * else by spaces. Blank lines and lines that start with # are skipped.
   *
   * @throws IllegalArgumentException naming the line, if it has only one name
   */
  public Aliases with(List<String> lines) {
    return lines.isEmpty()
        ? this
        : withNormalized(lines.stream().map(line -> NormalizedText.of(line).text()).toList());
  }

  private Aliases withNormalized(List<String> lines) {
    Map<String, Set<String>> merged = new HashMap<>(others);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      List<String> names = line.startsWith("#") ? List.of() : names(line);
      if (names.size() == 1) {
        throw new IllegalArgumentException(
            "line " + (i + 1) + " of the aliases has only one name: " + line);
      }
      for (String name : names) {
        String key = keyOf(name);
        Set<String> all = new LinkedHashSet<>(merged.getOrDefault(key, Set.of()));
        all.addAll(names);
        all.remove(name);
        merged.put(key, all);
      }
    }
    return new Aliases(merged);
  }

  private static List<String> names(String line) {
    List<String> names = new ArrayList<>();
    for (String cell : SEPARATOR.matcher(line).find() ? SEPARATOR.split(line) : line.split(" ")) {
      String name = cell.replace("\"", "").strip();
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }

  /** A normalized text without its spaces and punctuation. */
  public static String keyOf(String name) {
    StringBuilder key = new StringBuilder();
    name.codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
    return key.toString();
  }

  /** The other names for the {@linkplain #keyOf key} of one; none if it has none. */
  public Set<String> of(String key) {
    return Collections.unmodifiableSet(others.getOrDefault(key, Set.of()));
  }

  /** The length of the longest name. */
  public int longest() {
    return longest;
  }
}
