package org.tingwen.searcher.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tingwen.mandarin.text.Pinyin;

/** Which syllables are taken for which, by speakers with an accent and by recognizers. */
final class NearSounds {
  private static final Pattern INITIAL = Pattern.compile("^(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?");

  private static final Map<String, List<String>> INITIALS =
      bothWays("z/zh c/ch s/sh n/l f/h l/r f/w b/p d/t g/k j/q z/c zh/ch q/x ch/sh m/n");
  private static final Map<String, List<String>> FINALS =
      bothWays("in/ing en/eng an/ang ian/iang uan/uang eng/ong i/v o/uo");

  private static final Map<String, List<String>> KNOWN = new ConcurrentHashMap<>();

  private NearSounds() {}

  /** The syllables that differ from this one in just its initial or just its final. */
  static List<String> of(String syllable) {
    return KNOWN.computeIfAbsent(syllable, NearSounds::find);
  }

  private static List<String> find(String syllable) {
    Matcher matcher = INITIAL.matcher(syllable);
    String initial = matcher.find() ? matcher.group() : "";
    String rest = syllable.substring(initial.length());
    List<String> near = new ArrayList<>();
    INITIALS.getOrDefault(initial, List.of()).forEach(other -> near.add(other + rest));
    FINALS.getOrDefault(rest, List.of()).forEach(other -> near.add(initial + other));
    return near.stream().filter(NearSounds::isSyllable).toList();
  }

  private static boolean isSyllable(String spelling) {
    return Pinyin.parse(spelling).stream().anyMatch(reading -> reading.size() == 1);
  }

  private static Map<String, List<String>> bothWays(String confusions) {
    Map<String, List<String>> near = new HashMap<>();
    for (String confusion : confusions.split(" ", -1)) {
      String[] sounds = confusion.split("/", -1);
      near.computeIfAbsent(sounds[0], unused -> new ArrayList<>()).add(sounds[1]);
      near.computeIfAbsent(sounds[1], unused -> new ArrayList<>()).add(sounds[0]);
    }
    return near;
  }
}
