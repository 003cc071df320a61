package org.tingwen.recognizer.transcript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorRatesTest {
  @Test
  void scriptPunctuationAndDigitsAreNoErrors() {
    var rates = new ErrorRates();
    rates.add("臺灣經濟，成長50%。", "台湾 经济成长百分之五十");

    assertThat(List.of(rates.characterPercent(), rates.syllablePercent(), rates.wordPercent()))
        .containsOnly(0.0);
  }

  @Test
  void aHomophoneIsNoSyllableError() {
    var rates = new ErrorRates();
    rates.add("保护权利", "保护权力");

    assertThat(List.of(rates.characterPercent(), rates.syllablePercent(), rates.wordPercent()))
        .containsExactly(25.0, 0.0, 50.0);
  }

  @Test
  void deletionsAndInsertionsAddUpOverRecordings() {
    var rates = new ErrorRates();
    rates.add("今天下雨", "");
    rates.add("明天天气很好", "明天的天气很好");

    assertThat(rates.characterPercent()).isEqualTo(50);
  }
}
