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
        "2002年9月13日",
        "民國91年9月13日",
        "２００２．９．１３",
        "2002-09-13T08:00:00Z"
      })
  void readsTheUsualForms(String text) {
    assertThat(Dates.parse(text)).isEqualTo(LocalDate.of(2002, 9, 13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"01/02/2002", "91/9/13", "2002-02-30", "37512"})
  void namesWhatItCannotBeSureOf(String text) {
    assertThatThrownBy(() -> Dates.parse(text)).hasMessageContaining(text);
  }
}
