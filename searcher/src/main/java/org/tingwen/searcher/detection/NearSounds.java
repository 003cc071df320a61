package org.tingwen.searcher.detection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.Pinyin;

/** Which syllables are taken for which. A confusion goes both ways. */
public final class NearSounds {
  private static final String ACCENT_INITIALS = "z/zh c/ch s/sh n/l f/h l/r f/w";
  private static final String ACCENT_FINALS =
      "in/ing en/eng an/ang ian/iang uan/uang eng/ong i/v o/uo";

  /** What southern and Taiwanese speakers merge, and what transliterations vary in. */
  public static final NearSounds ACCENTS = new NearSounds(ACCENT_INITIALS, ACCENT_FINALS);

  /** Those, and the commonest substitutions of the built-in recognizer. */
  public static final NearSounds ALL =
      new NearSounds(
          ACCENT_INITIALS
              + " d/l j/q j/x q/x sh/zh ch/sh ch/zh s/z c/z c/s b/d d/g d/t p/t b/p g/k l/y l/m"
              + " m/n b/w m/w",
          ACCENT_FINALS
              + " i/in i/ing i/u ou/u e/i ai/an ian/ie a/ang ei/en ia/iang ong/ou ian/in ang/eng"
              + " an/en ao/ou");

  private static final Pattern INITIAL = Pattern.compile("^(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?");

  private final Map<String, List<String>> initials;
  private final Map<String, List<String>> finals;
  private final Map<String, List<String>> known = new ConcurrentHashMap<>();

  private NearSounds(String initials, String finals) {
    this.initials = bothWays(initials);
    this.finals = bothWays(finals);
  }

  /** The syllables that differ from this one in just its initial or just its final. */
  public List<String> of(String syllable) {
    return known.computeIfAbsent(syllable, this::find);
  }

  private List<String> find(String syllable) {
    Matcher matcher = INITIAL.matcher(syllable);
    String initial = matcher.find() ? matcher.group() : "";
    String rest = syllable.substring(initial.length());
    return Stream.concat(
            initials.getOrDefault(initial, List.of()).stream().map(other -> other + rest),
            finals.getOrDefault(rest, List.of()).stream().map(other -> initial + other))
        .filter(spelling -> Pinyin.parse(spelling).stream().anyMatch(way -> way.size() == 1))
        .toList();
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
