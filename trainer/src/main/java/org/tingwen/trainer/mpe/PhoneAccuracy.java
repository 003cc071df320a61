package org.tingwen.trainer.mpe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tingwen.mandarin.sounds.SyllableParts;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.align.Phrase;

/**
 * How right the phones of a phrase are, without aligning sentences: a phone scores by the phone of
 * the reference that suits it best. With e the share of that which it overlaps, it scores 2e - 1 if
 * the two are the same, and e - 1 if not. The phones are INITIALs, and FINALs with their tones.
 */
final class PhoneAccuracy {
  private static final Map<Syllable, List<String>> NAMES = new ConcurrentHashMap<>();

  private record Phone(String name, int start, int end) {}

  private final int initialStates;
  private final List<Phone> reference;

  /** For each frame, the first phone of the reference that is not yet over. */
  private final int[] firstPhones;

  PhoneAccuracy(Alignment reference, int initialStates) {
    this.initialStates = initialStates;
    this.reference = phones(reference.syllables());
    firstPhones = new int[reference.frames()];
    int phone = 0;
    for (int t = 0; t < firstPhones.length; t++) {
      while (phone < this.reference.size() && this.reference.get(phone).end <= t) {
        phone++;
      }
      firstPhones[t] = phone;
    }
  }

  int phoneCount() {
    return reference.size();
  }

  double of(Phrase phrase) {
    double sum = 0;
    for (Phone heard : phones(phrase.syllables())) {
      double best = -1;
      for (int i = firstPhones[heard.start];
          i < reference.size() && reference.get(i).start < heard.end;
          i++) {
        Phone said = reference.get(i);
        double overlap =
            (Math.min(said.end, heard.end) - Math.max(said.start, heard.start))
                / (double) (said.end - said.start);
        best = Math.max(best, (said.name.equals(heard.name) ? 2 : 1) * overlap - 1);
      }
      sum += best;
    }
    return sum;
  }

  private List<Phone> phones(List<AlignedSyllable> syllables) {
    List<Phone> phones = new ArrayList<>();
    for (AlignedSyllable aligned : syllables) {
      List<String> names = NAMES.computeIfAbsent(aligned.syllable(), PhoneAccuracy::names);
      phones.add(new Phone(names.get(0), aligned.start(0), aligned.start(initialStates)));
      phones.add(new Phone(names.get(1), aligned.start(initialStates), aligned.end()));
    }
    return phones;
  }

  private static List<String> names(Syllable syllable) {
    SyllableParts parts = SyllableParts.of(syllable).orElseThrow();
    return List.of(parts.initial(), parts.fin() + parts.tone());
  }
}
