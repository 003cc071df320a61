package org.tingwen.trainer.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CaptionMatchTest {
  /** A syllable every quarter of a second, none of them trusted. */
  private static List<Label> heard(String text) {
    return Label.spread(Label.readings(text), 0, text.length() / 4.0, false);
  }

  /** Trusted syllables in capitals. */
  private static String mended(String heard, Caption... captions) {
    return CaptionMatch.mend(heard(heard), List.of(captions)).stream()
        .map(label -> label.trusted() ? label.sound().toUpperCase(Locale.ROOT) : label.sound())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aSubtitleThatAgreesMendsAMisheardNameEvenIfItIsLate() {
    assertThat(mended("今天陈培林访问北京", new Caption(2, 4, "今天岑沛霖訪問北京。", false)))
        .isEqualTo("JIN TIAN CEN PEI LIN FANG WEN BEI JING");
  }

  @Test
  void aSubtitleOfOtherWordsIsIgnored() {
    assertThat(mended("今天访问北京", new Caption(0, 2, "明天气温下降很多", false)))
        .isEqualTo("jin tian fang wen bei jing");
  }

  @Test
  void wordsThatASubtitleLeavesOutAreNotTrustedForIt() {
    assertThat(mended("今天那个访问北京", new Caption(0, 2, "今天访问北京", false)))
        .isEqualTo("JIN TIAN na ge FANG WEN BEI JING");
  }

  @Test
  void aCorrectionIsBelievedAndOverridesSubtitles() {
    assertThat(
            mended(
                "今天陈访问北京",
                new Caption(0, 2, "今天陈访问北京", false),
                new Caption(0, 2, "今天岑沛访问北京", true)))
        .isEqualTo("JIN TIAN CEN PEI FANG WEN BEI JING");
  }

  @Test
  void whatLiesOutsideACorrectionIsLeftAlone() {
    assertThat(mended("今天访问北京", new Caption(1, 1.5, "南京", true)))
        .isEqualTo("jin tian fang wen NAN JING");
  }

  @Test
  void aLatinWordIsNeverLearnedFrom() {
    assertThat(mended("今天爱访问北京", new Caption(0, 2, "今天AI访问北京", true)))
        .isEqualTo("JIN TIAN ai FANG WEN BEI JING");
  }

  @Test
  void anyCaptionsLeaveTheLabelsInOrder() {
    var random = new Random(7);
    Supplier<String> text =
        () ->
            random
                .ints(random.nextInt(12), 0, 8)
                .mapToObj(i -> "今天访问北京A，".substring(i, i + 1))
                .collect(Collectors.joining());
    for (int trial = 0; trial < 500; trial++) {
      List<Caption> captions =
          random
              .doubles(3, 0, 5)
              .mapToObj(
                  start ->
                      new Caption(
                          start, start + random.nextDouble(3), text.get(), random.nextBoolean()))
              .toList();
      List<Label> labels = CaptionMatch.mend(heard(text.get().replaceAll("[A，]", "")), captions);
      assertThat(labels)
          .isSortedAccordingTo(Comparator.comparingDouble(Label::start))
          .allMatch(label -> !label.readings().isEmpty());
    }
  }
}
