package org.tingwen.indexer.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2002-09-13",
        "2002/9/13 0:00",
        "20020913",
        "二〇〇二年九月十三日",
        "中華民國九十一年九月十三日",
        "2002年9月13日星期五",
        "2002年9月13日",
        "民國91年9月13日",
        "２００２．９．１３",
        "2002-09-13T08:00:00Z"
      })
  void readsTheUsualForms(String text) {
    assertThat(Dates.parse(text)).isEqualTo(LocalDate.of(2002, 9, 13));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"news_20020913_1800", "20020913180000", "2002/09/13/a", "20029999 民國91年9月13日晚"})
  void findsADateInAName(String name) {
    assertThat(Dates.find(name)).contains(LocalDate.of(2002, 9, 13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"common_voice_220020913", "2002", "2002-13-13", "20020913999"})
  void takesNoOtherNumberForADate(String name) {
    assertThat(Dates.find(name)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"01/02/2002", "91/9/13", "2002-02-30", "37512"})
  void namesWhatItCannotBeSureOf(String text) {
    assertThatThrownBy(() -> Dates.parse(text)).hasMessageContaining(text);
  }
}
