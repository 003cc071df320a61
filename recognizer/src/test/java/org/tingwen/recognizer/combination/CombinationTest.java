package org.tingwen.recognizer.combination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

class CombinationTest {
  private static final double CHARACTER_SECONDS = 0.2;

  /** The start is in characters; rivals are texts and posteriors in turn. */
  private static Word word(String text, double start, double confidence, Object... rivals) {
    List<Alternative> alternatives = new ArrayList<>();
    for (int i = 0; i < rivals.length; i += 2) {
      alternatives.add(new Alternative((String) rivals[i], (Double) rivals[i + 1]));
    }
    return new Word(
        text,
        start * CHARACTER_SECONDS,
        (start + Slot.lengthOf(text)) * CHARACTER_SECONDS,
        confidence,
        alternatives);
  }

  private static Transcript heard(Word... words) {
    return new Transcript(
        1000, words.length == 0 ? List.of() : List.of(new Segment(List.of(words))), List.of());
  }

  private static Transcript combined(Transcript... transcripts) {
    return Combination.of(List.of(transcripts));
  }

  @Test
  void theSurerWordWinsAndTheOtherBecomesItsAlternative() {
    Transcript both =
        combined(
            heard(word("抬风", 0, 0.4), word("登陆", 2, 0.9)),
            heard(word("台风", 0.5, 0.8), word("登录", 2.5, 0.5)));

    assertThat(both.text()).isEqualTo("台风登陆");
    assertThat(both.words().get(0).alternatives()).containsExactly(new Alternative("抬风", 0.2));
    assertThat(both.words().get(1).alternatives()).containsExactly(new Alternative("登录", 0.25));
  }

  @Test
  void aWordThatBothPutSecondCanWin() {
    Transcript both =
        combined(heard(word("章伟", 0, 0.5, "张伟", 0.4)), heard(word("彰伟", 0, 0.5, "张伟", 0.45)));

    assertThat(both.text()).isEqualTo("张伟");
    assertThat(both.words().get(0).confidence()).isEqualTo(0.425);
  }

  @Test
  void wordsThatAreOnlyCutDifferentlyAgree() {
    Transcript both =
        combined(heard(word("𠮷林大学", 0, 0.9)), heard(word("𠮷林", 0, 0.7), word("大学", 2, 0.7)));

    assertThat(both.words()).containsExactly(word("𠮷林大学", 0, 0.8));
  }

  @Test
  void aWordThatOneAloneHeardStaysOnlyIfThatOneIsFairlySure() {
    Transcript both =
        combined(
            heard(word("台风", 0, 0.9)),
            heard(word("台风", 0, 0.9), word("了", 2, 0.2), word("停课", 30, 0.9)));

    assertThat(both.text()).isEqualTo("台风 停课");
    assertThat(combined(heard(), heard()).segments()).isEmpty();
  }

  @Test
  void twoOutvoteAThirdInAnyOrder() {
    Transcript right = heard(word("台风", 0, 0.6));
    Transcript wrong = heard(word("抬风", 0, 0.9));

    assertThat(
            List.of(
                combined(wrong, right, right),
                combined(right, wrong, right),
                combined(right, right, wrong)))
        .extracting(Transcript::text)
        .containsOnly("台风");
  }

  @Test
  void aTurnThatTheFirstFindsInAnotherLanguageGetsNoWords() {
    var english = new Turn(0, 2, "S1", Turn.Band.WIDE, Turn.Sex.MALE, true);
    var first = new Transcript(9, List.of(), List.of(english), List.of(), List.of());

    Transcript both = combined(first, heard(word("哈喽", 1, 0.9), word("你好", 20, 0.9)));

    assertThat(both.text()).isEqualTo("你好");
    assertThat(both.turns()).containsExactly(english);
  }

  @Test
  void independentErrorsPartlyCancelAndTheResultIsWellFormed() {
    var random = new Random(5);
    String said = new String(IntStream.range(0x4e00, 0x4e00 + 3000).toArray(), 0, 3000);
    Transcript first = misheard(said, 0, random);
    Transcript second = misheard(said, 0.4, random);

    Transcript both = combined(first, second);

    assertThat(errors(both, said))
        .isLessThan(Math.min(errors(first, said), errors(second, said)) * 2 / 3);
    double previousEnd = 0;
    for (Word word : both.words()) {
      assertThat(word.start()).isGreaterThanOrEqualTo(previousEnd);
      assertThat(word.alternatives().stream().mapToDouble(Alternative::posterior).sum())
          .isLessThanOrEqualTo(1 - word.confidence() + 1e-9);
      previousEnd = word.end();
    }
    assertThat(combined(first, first).text()).isEqualTo(first.text());
  }

  /** In words of one to three characters, of which a fifth have a wrong one and less confidence. */
  private static Transcript misheard(String said, double delay, Random random) {
    List<Word> words = new ArrayList<>();
    for (int start = 0; start < said.length(); ) {
      String text = said.substring(start, Math.min(said.length(), start + random.nextInt(1, 4)));
      words.add(
          random.nextInt(5) == 0
              ? word("错" + text.substring(1), start + delay, random.nextDouble(0.2, 0.6), text, 0.2)
              : word(text, start + delay, random.nextDouble(0.6, 1)));
      start += text.length();
    }
    return heard(words.toArray(Word[]::new));
  }

  /** No character is said twice, so these are the missing ones and those that are too many. */
  private static int errors(Transcript transcript, String said) {
    Map<Integer, Integer> surplus = new HashMap<>();
    transcript
        .words()
        .forEach(word -> word.text().chars().forEach(c -> surplus.merge(c, 1, Integer::sum)));
    said.chars().forEach(c -> surplus.merge(c, -1, Integer::sum));
    return surplus.values().stream().mapToInt(Math::abs).sum();
  }
}
