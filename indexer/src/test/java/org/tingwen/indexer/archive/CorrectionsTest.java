package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptJson;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

class CorrectionsTest extends ArchiveFixture {
  @Test
  void aCorrectionIsIndexedAtOnceAndOutlivesAMoveAndARebuild() throws IOException {
    write("a.wav", "抬 风 来袭 嗯");
    run();
    correct("a", 0, 2, "台风");
    correct("a", 2, 3, "");
    assertThat(stories().get("a").text()).isEqualTo("台风来袭");
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(index))) {
      assertThat(snapshot.select(new TermQuery(new Term("word", "台风"))).cardinality()).isEqualTo(1);
    }
    assertThat(run().updated()).isZero();

    Files.move(archive.resolve("a.wav"), archive.resolve("b.wav"));
    IOUtils.rm(index.resolve("lucene"));
    new Indexer(ArchiveFixture::noModel).index(archive, index);
    assertThat(stories().get("b").text()).isEqualTo("台风来袭");
  }

  @Test
  void aCorrectionOutlivesOtherWordsAtOtherTimes() throws IOException {
    write("a.wav", "今天 抬风 来袭");
    run();
    correct("a", 1, 2, "台风");
    hear(new Word("今", 0, 0.4), new Word("天太", 0.5, 1.5), new Word("疯来袭", 1.5, 3));
    assertThat(stories().get("a").text()).isEqualTo("今天台风来袭");
    hear(new Word("今天", 0, 1), new Word("来袭了", 2, 3));
    assertThat(stories().get("a").text()).isEqualTo("今天台风来袭了");
  }

  @Test
  void wordsThatShareAMomentAreNotLost() throws IOException {
    write("a.wav", "unheard");
    hear(new Word("甲", 0, 1), new Word("乙", 1, 1), new Word("丙", 1, 2), new Word("丁", 2, 3));
    correct("a", 2, 3, "饼");
    assertThat(stories().get("a").text()).isEqualTo("甲乙饼丁");
    assertThat(stories().get("a").turns()).extracting(Turn::speaker).containsExactly("S1");
  }

  @Test
  void aCorrectionMadeDuringARunIsIndexedAndNotOverwritten() throws IOException {
    write("a.wav", "抬风 来袭");
    run();
    write("catalog.csv", "file,title\na,风\n");
    write("b.wav", "地震");
    new Indexer(
            () -> {
              correct("a", 0, 1, "台风");
              assertThat(stories().get("a").text()).isEqualTo("台风来袭");
              return recognizer;
            })
        .withThreads(1)
        .index(archive, index);
    assertThat(stories().get("a"))
        .extracting(Story::title, Story::text)
        .containsExactly("风", "台风来袭");
  }

  @Test
  void soIsOneMadeAfterTheRunHasCutTheRecordingsStories() throws IOException {
    write("a.wav", "unheard");
    subtitle(2, "抬風今天登陸台灣");
    correctWord("台灣", "花蓮");
    write("a.srt", "00:02.000 --> 00:06.000\n抬風今天登陸\n");
    var edited = new AtomicBoolean();
    IndexListener editsWhenTheOldCorrectionIsReplayed =
        new IndexListener() {
          @Override
          public void warning(String message) {
            if (message.contains("no longer fits") && !edited.getAndSet(true)) {
              assertThatCode(() -> correctWord("今天", "昨天")).doesNotThrowAnyException();
            }
          }
        };

    indexer.withListener(editsWhenTheOldCorrectionIsReplayed).index(archive, index);

    assertThat(stories().get("a").text()).isEqualTo("抬風昨天登陸");
  }

  @Test
  void wordsThatTwoStoriesShareAreCorrectedInBoth() throws IOException {
    write("a.wav", "字 ".repeat(200).strip());
    run();
    correct("a#2", 0, 1, "改");
    assertThat(stories().values()).hasSize(2).allMatch(story -> story.text().contains("改"));
  }

  @Test
  void whatCannotBeCorrectedIsRefused() throws IOException {
    write("a.wav", "台风");
    run();
    assertThatThrownBy(() -> correct("a", 0, 2, "x")).hasMessageContaining("has 1 words");
    assertThatThrownBy(() -> correct("a", 0, 1, "x".repeat(10_001))).hasMessageContaining("10,000");
    assertThatThrownBy(() -> new Corrections(index).replace(new Story("t", "文"), 0, 1, "x"))
        .hasMessageContaining("no audio");

    correct("a", 0, 1, "颱風");
    Path stored = index.resolve("corrections/" + checksum("a.wav") + ".json");
    Files.writeString(stored, "{\"version\":4}");
    assertThatThrownBy(() -> correct("a", 0, 1, "x")).hasMessageContaining("newer Tingwen");
    assertThat(stored).hasContent("{\"version\":4}");
    assertThat(stories().get("a").text()).isEqualTo("颱風");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.2, -1.2, 45})
  void aCorrectionFollowsItsWordsWhenSubtitlesAreRetimed(double shift) throws IOException {
    write("a.wav", "unheard");
    subtitle(2, "颱風今天登陸台灣，", "台灣各地停班停課");
    correctWord("台灣，", "花蓮，");

    subtitle(2 + shift, "颱風今天登陸台灣，", "台灣各地停班停課");

    assertThat(stories().get("a").text()).isEqualTo("颱風今天登陸花蓮，台灣各地停班停課");
    assertThat(warnings).noneMatch(warning -> warning.contains("correction"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"颱風今天登陸日本", "股市今天收盤大漲", "颱風今天登陸"})
  void aCorrectionThatNoLongerFitsIsKeptAndReported(String other) throws IOException {
    write("a.wav", "unheard");
    subtitle(2, "颱風今天登陸台灣");
    correctWord("台灣", "花蓮");

    subtitle(2, other);
    assertThat(stories().get("a").text()).isEqualTo(other);
    assertThat(warnings)
        .anyMatch(warning -> warning.contains("'台灣' to '花蓮' at 5.0 s no longer fits"));

    subtitle(3, "台风今天登陆台湾。");
    assertThat(stories().get("a").text()).isEqualTo("台风今天登陆花蓮。");
  }

  @Test
  void aCorrectionOfTheFirstFormatFollowsItsWordsToo() throws IOException {
    write("a.wav", "unheard");
    Files.writeString(
        Files.createDirectories(index.resolve("corrections")).resolve(checksum("a.wav") + ".json"),
        "{'version':1,'corrections':[{'start':5,'end':6,'text':'花蓮','replaced':'台灣','made':''}]}"
            .replace('\'', '"'));

    subtitle(3.2, "颱風今天登陸台灣");
    correctWord("今天", "昨天");
    subtitle(2.5, "颱風今天登陸台灣");

    assertThat(stories().get("a").text()).isEqualTo("颱風昨天登陸花蓮");
  }

  @Test
  void deletingOrRestoringCorrectionsTakesEffectAtTheNextRun() throws IOException {
    write("a.wav", "抬风 " + "字 ".repeat(200).strip());
    run();
    correct("a#1", 0, 1, "台风");
    assertThat(run().updated()).isZero();
    Path stored = index.resolve("corrections/" + checksum("a.wav") + ".json");
    byte[] backup = Files.readAllBytes(stored);

    Files.delete(stored);
    run();
    assertThat(stories().get("a#1").text()).startsWith("抬风");

    Files.write(stored, backup);
    correct("a#1", 1, 2, "来");
    run();
    assertThat(stories().get("a#1").text()).startsWith("台风来");
  }

  /** Indexes subtitles whose lines take four seconds each. */
  private void subtitle(double start, String... lines) throws IOException {
    StringBuilder srt = new StringBuilder();
    for (int i = 0; i < lines.length; i++) {
      srt.append(
          String.format(
              Locale.ROOT,
              "00:%06.3f --> 00:%06.3f%n%s%n%n",
              start + 4 * i,
              start + 4 * i + 4,
              lines[i]));
    }
    write("a.srt", srt.toString());
    run();
  }

  private void correctWord(String word, String text) throws IOException {
    int place =
        stories().get("a").words().stream()
            .map(placed -> placed.word().text())
            .toList()
            .indexOf(word);
    correct("a", place, place + 1, text);
  }

  private void hear(Word... words) throws IOException {
    Turn turn = new Turn(0, 3, "S1", Turn.Band.WIDE, Turn.Sex.MALE);
    List<Segment> segments = List.of(new Segment(List.of(words)));
    Transcript transcript = new Transcript(3, segments, List.of(turn), List.of(), List.of());
    write("a.json", TranscriptJson.write(transcript).toString());
    run();
  }
}
