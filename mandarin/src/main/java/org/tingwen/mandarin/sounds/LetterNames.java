package org.tingwen.mandarin.sounds;

import java.util.Arrays;
import java.util.List;
import org.tingwen.mandarin.text.Syllable;

/** The nearest syllables to the names of the Latin letters, as a Mandarin speaker spells. */
public enum LetterNames {
  COMMON(
      "ei1, bi1, xi1, di1, yi1, ai1 fu5, ji1, ei1 chi5, ai1, zhei1, gei1, ai1 ou5, ai1 mu5, en1, "
          + "ou1, pi1, qiu1, a1, ai1 si5, ti1, you1, wei1, da1 bu5 liu5, ai1 ke5 si5, wai1, zei1"),
  OTHER(
      "ei1, bi1, xi1, di1, yi1, ai2 fu5, ju1, ai2 qu5, ai1, jie1, kai1, ai2 le5, en1, en1, "
          + "ou1, pi1, kou1, a1 er5, ai2 si5, ti1, you1, wei1, da2 bu5 you1, ai2 si5, wai1, zi1");

  private final String fromAToZ;

  LetterNames(String fromAToZ) {
    this.fromAToZ = fromAToZ;
  }

  /** The letter is of ASCII, in either case. */
  public List<Syllable> of(char letter) {
    String name = fromAToZ.split(", ", -1)[Character.toLowerCase(letter) - 'a'];
    return Arrays.stream(name.split(" ", -1)).map(Syllable::parse).toList();
  }
}
