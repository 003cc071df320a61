package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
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
      assertThat(snapshot.termReader().postings("word", "台风").size()).isEqualTo(1);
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
    Files.writeString(stored, "{\"version\":2}");
    assertThatThrownBy(() -> correct("a", 0, 1, "x")).hasMessageContaining("newer Tingwen");
    assertThat(stored).hasContent("{\"version\":2}");
    assertThat(stories().get("a").text()).isEqualTo("颱風");
  }

  private void hear(Word... words) throws IOException {
    Turn turn = new Turn(0, 3, "S1", Turn.Band.WIDE, Turn.Sex.MALE);
    List<Segment> segments = List.of(new Segment(List.of(words)));
    Transcript transcript = new Transcript(3, segments, List.of(turn), List.of(), List.of());
    write("a.json", TranscriptJson.write(transcript).toString());
    run();
  }
}
