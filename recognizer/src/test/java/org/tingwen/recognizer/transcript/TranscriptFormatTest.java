package org.tingwen.recognizer.transcript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TranscriptFormatTest {
  private static final Transcript NEWS =
      new Transcript(
          3700,
          List.of(
              new Segment(
                  List.of(
                      new Word("台风", 0.5, 1, 0.75, List.of(new Alternative("抬风", 0.2))),
                      new Word("登陆", 1, 1.5),
                      new Word("<b>", 2.5, 3))),
              new Segment(List.of(new Word("明天", 3661.25, 3662)))),
          List.of(new Turn(0.5, 3, "S1", Turn.Band.TELEPHONE, Turn.Sex.FEMALE)),
          List.of(new Interval(4, 20)),
          List.of("cut off"));

  @Test
  void textAndTsv() {
    assertThat(TranscriptFormat.TEXT.write("a", NEWS)).isEqualTo("台风登陆<b>\n明天\n");
    assertThat(TranscriptFormat.TSV.write("a\tb", NEWS)).isEqualTo("a b\t台风登陆<b> 明天\n");
  }

  @Test
  void subtitlesBreakAtPauses() {
    assertThat(TranscriptFormat.SRT.write("a", NEWS))
        .startsWith("1\n00:00:00,500 --> 00:00:01,500\n台风登陆\n\n2\n")
        .endsWith("3\n01:01:01,250 --> 01:01:02,000\n明天\n\n");
    assertThat(TranscriptFormat.VTT.write("a", NEWS))
        .startsWith("WEBVTT\n\n1\n00:00:00.500 --> 00:00:01.500\n")
        .contains("&lt;b&gt;");
  }

  @Test
  void aLongSegmentIsSeveralSubtitles() {
    List<Word> words = IntStream.range(0, 25).mapToObj(i -> new Word("新闻", i, i + 1)).toList();

    assertThat(
            TranscriptFormat.SRT
                .write("a", new Transcript(25, List.of(new Segment(words)), List.of()))
                .lines())
        .filteredOn(line -> line.contains("新闻"))
        .extracting(String::length)
        .containsExactly(20, 20, 10);
  }

  @Test
  void ctmKeepsSixColumns() {
    assertThat(TranscriptFormat.CTM.write("my news", NEWS))
        .startsWith("my_news 1 0.50 0.50 台风 0.750\n");
  }

  @Test
  void rttmHasALineForEachTurn() {
    assertThat(TranscriptFormat.RTTM.write("my news", NEWS))
        .isEqualTo("SPEAKER my_news 1 0.50 2.50 <NA> <NA> S1 <NA> <NA>\n");
  }

  @Test
  void jsonReadsBackWhole() throws IOException {
    var json = new ObjectMapper().readTree(TranscriptFormat.JSON.write("a", NEWS));

    assertThat(json.get("id").asText()).isEqualTo("a");
    assertThat(TranscriptJson.read(json)).isEqualTo(NEWS);
  }

  @Test
  void newerOrDamagedJsonIsRefused() {
    assertThatThrownBy(() -> TranscriptJson.read(TranscriptJson.write(NEWS).put("version", 99)))
        .hasMessageContaining("newer Tingwen");
    assertThatThrownBy(() -> TranscriptJson.read(TranscriptJson.write(NEWS).without("segments")))
        .hasMessageContaining("damaged");
  }
}
