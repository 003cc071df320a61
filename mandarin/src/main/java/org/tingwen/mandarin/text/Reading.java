package org.tingwen.mandarin.text;

import java.util.List;
import java.util.stream.Stream;

/** How a word is read, and a second likely way where that is in doubt (otherwise empty). */
record Reading(List<Syllable> best, List<Syllable> other) {
  static final Reading NONE = new Reading(List.of(), List.of());

  Reading {
    best = List.copyOf(best);
    other = other.equals(best) ? List.of() : List.copyOf(other);
  }

  List<List<Syllable>> all() {
    return Stream.of(best, other).filter(syllables -> !syllables.isEmpty()).toList();
  }
}
