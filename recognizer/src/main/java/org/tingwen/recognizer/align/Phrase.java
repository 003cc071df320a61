package org.tingwen.recognizer.align;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.Syllable;

/**
 * The frames from start up to end, with the syllables said in them. The rest is silence.
 *
 * @param before the syllable that ends at the start; null if there is none, or it is not known
 * @param after the same for the syllable that follows without a pause
 */
public record Phrase(
    int start,
    int end,
    List<AlignedSyllable> syllables,
    @Nullable Syllable before,
    @Nullable Syllable after) {
  /** Syllables fewer frames apart than this shape each other's sound. */
  private static final int LEAST_PAUSE = 4;

  public static Phrase of(Alignment alignment) {
    return new Phrase(0, alignment.frames(), alignment.syllables(), null, null);
  }

  public Phrase between(@Nullable Syllable previous, @Nullable Syllable next) {
    return new Phrase(start, end, syllables, previous, next);
  }

  /** The first syllable, unless a pause comes before it. */
  public @Nullable Syllable opening() {
    return syllables.isEmpty() || followsPause(0) ? null : syllables.get(0).syllable();
  }

  public @Nullable Syllable closing() {
    return syllables.isEmpty() ? null : syllables.get(syllables.size() - 1).syllable();
  }

  /** The left neighbour of the syllable at a position; null for a pause. */
  public @Nullable Syllable before(int position) {
    if (followsPause(position)) {
      return null;
    }
    return position == 0 ? before : syllables.get(position - 1).syllable();
  }

  /** Its right neighbour. */
  public @Nullable Syllable after(int position) {
    if (position == syllables.size() - 1) {
      return after;
    }
    return followsPause(position + 1) ? null : syllables.get(position + 1).syllable();
  }

  private boolean followsPause(int position) {
    int previousEnd = position == 0 ? start : syllables.get(position - 1).end();
    return syllables.get(position).start(0) - previousEnd >= LEAST_PAUSE;
  }
}
