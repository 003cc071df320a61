package org.tingwen.searcher.detection;

import java.util.Arrays;
import java.util.List;
import org.tingwen.indexer.lattice.Sound;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.lattice.SyllableCodes;

/** One way to say or write a name, with what it costs to find something else in its place. */
public final class SoundPattern {
  /**
   * A syllable, letter or digit of the pattern.
   *
   * @param readings the syllables that it may be said as, the likeliest first
   * @param homographs those, and any other that its character may be indexed under
   * @param fixed whether it is a letter or is of a number, where a near sound is another thing
   */
  record Unit(Sound sound, List<Integer> readings, List<Integer> homographs, boolean fixed) {}

  /**
   * What the dictionary says of the name. A recognizer mishears a rare one more often.
   *
   * @param rarity the negative log frequency of its words
   * @param known whether none of them is a single character, as in a name that it lacks
   */
  record Name(double rarity, boolean known) {}

  /** A syllable that costs no more than this is near. */
  static final float NEAR = 6.5f;

  /** Lets the right characters win over homophones. */
  private static final float RESPELLING = 0.1f;

  private final Confusions confusions = Confusions.builtIn();
  private final Unit[] units;
  private final float[][] substitutions;
  private final boolean literal;
  private final boolean verbatim;
  private final Name name;

  /**
   * Makes a pattern.
   *
   * @param literal whether a text that has just these characters is an exact mention
   * @param verbatim whether nothing else will do
   */
  SoundPattern(List<Unit> units, boolean literal, boolean verbatim, Name name) {
    this.units = units.toArray(Unit[]::new);
    this.literal = literal;
    this.verbatim = verbatim;
    this.name = name;
    substitutions = units.stream().map(this::substitutionsOf).toArray(float[][]::new);
  }

  private float[] substitutionsOf(Unit unit) {
    if (!unit.fixed && unit.readings.size() == 1) {
      return confusions.substitutions(unit.readings.get(0));
    }
    float[] costs = new float[SyllableCodes.LIMIT];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    for (int reading : unit.readings) {
      float[] own = confusions.substitutions(reading);
      for (int heard = 0; heard < costs.length; heard++) {
        costs[heard] =
            unit.fixed && heard != reading ? costs[heard] : Math.min(costs[heard], own[heard]);
      }
    }
    return costs;
  }

  public int size() {
    return units.length;
  }

  /** The syllable of a unit, or {@link SyllableCodes#NONE} for a letter or digit. */
  public int syllable(int unit) {
    return units[unit].sound.syllable();
  }

  Unit unit(int unit) {
    return units[unit];
  }

  boolean isLiteral() {
    return literal;
  }

  boolean isVerbatim() {
    return verbatim;
  }

  Name name() {
    return name;
  }

  /** Whether an arc is the unit itself, as far as both are known. */
  boolean isSame(int unit, SoundLattice lattice, int arc) {
    Sound own = units[unit].sound;
    char written = lattice.character(arc);
    if (own.character() == Sound.ANY || written == Sound.ANY) {
      return own.syllable() == lattice.syllable(arc)
          && own.character() != Sound.UNWRITTEN
          && toneCost(unit, lattice, arc) == 0;
    }
    return written == own.character() && written != Sound.UNWRITTEN;
  }

  /** Of a syllable in a unit's place, whatever its tone and character. */
  float substitution(int unit, int heard) {
    return substitutions[unit][heard];
  }

  /** Whether a sound is a unit's own character, or a syllable near it. */
  private boolean isNear(int unit, char character, int syllable) {
    return substitutions[unit][syllable] <= NEAR
        || (character == units[unit].sound.character() && character > Sound.UNWRITTEN);
  }

  /**
   * Whether some sounds can be laid over the pattern so that at least half of those on it are near.
   */
  boolean overlaps(List<Sound> sounds) {
    for (int shift = 1 - sounds.size(); shift < units.length; shift++) {
      int balance = 0;
      int end = Math.min(units.length, shift + sounds.size());
      for (int unit = Math.max(0, shift); unit < end; unit++) {
        Sound sound = sounds.get(unit - shift);
        balance += isNear(unit, sound.character(), sound.syllable()) ? 1 : -1;
      }
      if (balance >= 0 && !sounds.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  float toneCost(int unit, SoundLattice lattice, int arc) {
    return confusions.tone(units[unit].sound.tone(), lattice.tone(arc));
  }

  /** The whole cost of an arc in a unit's place. */
  float substitution(int unit, SoundLattice lattice, int arc) {
    return isSame(unit, lattice, arc)
        ? 0
        : substitution(unit, lattice.syllable(arc)) + toneCost(unit, lattice, arc) / 2 + RESPELLING;
  }

  float deletion(int unit) {
    return units[unit].fixed ? Float.POSITIVE_INFINITY : confusions.deletion();
  }

  /** Of an arc between a unit and the one before it. */
  float insertionBefore(int unit) {
    return units[unit].fixed || units[unit - 1].fixed
        ? Float.POSITIVE_INFINITY
        : confusions.insertion();
  }
}
