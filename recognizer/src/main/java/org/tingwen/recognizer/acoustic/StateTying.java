package org.tingwen.recognizer.acoustic;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/**
 * The senones of each toned syllable: a left-to-right HMM of its INITIAL, then one of its FINAL. A
 * state lasts a frame or more. Context stops at the syllable's edges, so a word is just its
 * syllables in a row.
 */
public final class StateTying {
  /** The one state of silence, which stands for noise and music too. */
  public static final int SILENCE = 0;

  private final int initialStates;
  private final int senoneCount;
  private final Map<Syllable, int[]> senones = new LinkedHashMap<>();

  /** The first {@code initialStates} senones of each syllable are those of its INITIAL. */
  public StateTying(int initialStates, Map<Syllable, int[]> senones) {
    this.initialStates = initialStates;
    int highest = SILENCE;
    for (Syllable syllable :
        senones.keySet().stream().sorted(Comparator.comparing(Syllable::toString)).toList()) {
      int[] states = Objects.requireNonNull(senones.get(syllable)).clone();
      if (initialStates < 1 || states.length <= initialStates) {
        throw new IllegalArgumentException(syllable + " needs an INITIAL and a FINAL");
      }
      highest = Math.max(highest, Arrays.stream(states).max().orElseThrow());
      this.senones.put(syllable, states);
    }
    senoneCount = highest + 1;
  }

  public int initialStates() {
    return initialStates;
  }

  public int senoneCount() {
    return senoneCount;
  }

  public Set<Syllable> syllables() {
    return Collections.unmodifiableSet(senones.keySet());
  }

  public boolean covers(List<Syllable> syllables) {
    return senones.keySet().containsAll(syllables);
  }

  /** The states of one syllable. The caller must not change them. */
  public int[] senones(Syllable syllable) {
    int[] states = senones.get(syllable);
    if (states == null) {
      throw new IllegalArgumentException("the acoustic model has no syllable " + syllable);
    }
    return states;
  }

  /** The states of syllables in a row. */
  public int[] senones(List<Syllable> syllables) {
    int[] states = new int[0];
    for (Syllable syllable : syllables) {
      int[] next = senones(syllable);
      states = Arrays.copyOf(states, states.length + next.length);
      System.arraycopy(next, 0, states, states.length - next.length, next.length);
    }
    return states;
  }

  public void write(ModelOutput out) throws IOException {
    out.natural(initialStates);
    out.natural(senones.size());
    for (Map.Entry<Syllable, int[]> entry : senones.entrySet()) {
      out.string(entry.getKey().toString());
      out.naturals(entry.getValue());
    }
  }

  public static StateTying read(ModelInput in) {
    int initialStates = in.natural();
    Map<Syllable, int[]> senones = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      senones.put(Syllable.parse(in.string()), in.naturals());
    }
    return new StateTying(initialStates, senones);
  }
}
