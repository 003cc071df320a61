package org.tingwen.recognizer.ctc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddedWordsTest {
  @ParameterizedTest
  @CsvSource({
    "说赖清, 0, 2",
    "说赖清楚, 0, 0",
    "赖赖清德说, 3, 0",
    "赖清德州, 4, 0",
    "德州扑, 2, 1",
    "德州扑克, 4, 0",
    "𠮷野家, 3, 0",
    "单, 0, 0"
  })
  void countsEachCharacterOnceAndTakesBackAFalseStart(String text, int covered, int begun) {
    AddedWords words = AddedWords.of(List.of("赖清德", "德州", "德州扑克", "𠮷野家", "单"));
    for (int character : text.codePoints().toArray()) {
      words = words.after(character);
    }

    assertThat(List.of(words.covered(), words.begun())).containsExactly(covered, begun);
  }
}
