package org.tingwen.mandarin.text;

import java.util.Collection;
import java.util.List;

/** A line of a user's word list: a normalized word, and its syllables if the line gives them. */
record UserWord(String text, List<Syllable> syllables) {
  static List<UserWord> parseAll(Collection<String> lines, Mandarin mandarin) {
    return lines.stream()
        .map(line -> NormalizedText.of(line).text().strip())
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> List.of(line.split("\\s+")))
        .map(f -> new UserWord(f.get(0), f.stream().skip(1).map(Syllable::parse).toList()))
        .toList();
  }
}
