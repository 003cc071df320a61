package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.engine.Recognizer;

class RetranscriptionTest extends ArchiveFixture {
  private final ScriptedRecognizer better =
      new ScriptedRecognizer("better", List.of(), script -> script.replace("抬", "台"));
  private final Indexer redoing = new Indexer(() -> better).withRetranscription(true);

  @Test
  void onlyWhatAnotherModelRecognizedIsRedone() throws IOException {
    write("old.wav", "抬风");
    copySound("subtitled.wav");
    write("subtitled.srt", "1\n00:00:00,000 --> 00:00:01,000\n抬头\n");
    copySound("scripted.mp3");
    write("scripted.txt", "抬手");
    run();
    write("new.wav", "抬湾");
    new Indexer(() -> better).index(archive, index);
    assertThat(stories().get("old").text()).isEqualTo("抬风");
    assertThat(IndexStatus.of(index).transcripts())
        .containsExactly(entry("better", 1), entry("scripted", 2));

    better.heard.clear();
    assertThat(redoing.index(archive, index).updated()).isEqualTo(1);
    assertThat(better.heard).containsExactly("old.wav");
    assertThat(stories().values()).extracting(Story::text).containsExactly("台湾", "台风", "抬手", "抬头");
    assertThat(redoing.index(archive, index))
        .isEqualTo(new IndexReport(4, 0, 0, 0, 0, 0, 0, List.of()));
  }

  @Test
  void aCorrectionIsKeptWhereTheStoriesAreCutAnew() throws IOException {
    write("a.wav", "字 ".repeat(400).strip());
    run();
    assertThat(stories()).hasSize(3);
    double corrected = stories().get("a#2").words().get(20).word().start();
    correct("a#2", 20, 21, "改");
    int kept = (int) corrected + 2;
    Recognizer terse =
        new ScriptedRecognizer("terse", List.of(), script -> "词 ".repeat(kept).strip());

    IndexReport report = new Indexer(() -> terse).withRetranscription(true).index(archive, index);
    assertThat(stories()).hasSize(report.stories()).doesNotContainKey("a#3");
    assertThat(stories().values()).allMatch(story -> !story.text().contains("字"));
    assertThat(stories().values().stream().flatMap(story -> story.words().stream()))
        .filteredOn(placed -> placed.word().text().equals("改"))
        .extracting(placed -> placed.word().start())
        .containsOnly(corrected);
  }

  @Test
  void aStoppedRunLeavesEveryRecordingSearchableAndIsResumed() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      write(name + ".wav", "抬风 " + name);
    }
    run();
    Recognizer failing =
        new ScriptedRecognizer(
            "better",
            List.of(),
            script -> {
              if (!script.endsWith("a")) {
                throw new UncheckedIOException(new IOException("the power is cut"));
              }
              return script.replace("抬", "台");
            });
    Indexer stopped = new Indexer(() -> failing).withRetranscription(true).withThreads(1);
    assertThatThrownBy(() -> stopped.index(archive, index)).hasMessage("the power is cut");
    assertThat(stories()).containsOnlyKeys("a", "b", "c");
    assertThat(stories().get("b").text()).isEqualTo("抬风b");

    redoing.index(archive, index);
    assertThat(better.heard).containsExactlyInAnyOrder("b.wav", "c.wav");
    assertThat(stories().values()).extracting(Story::text).containsExactly("台风a", "台风b", "台风c");
  }

  @Test
  void aRecordingThatFailsKeepsItsOldTranscript() throws IOException {
    write("a.wav", "抬风");
    run();
    Recognizer deaf =
        new ScriptedRecognizer(
            "deaf",
            List.of(),
            script -> {
              throw new IllegalArgumentException("cannot hear it");
            });
    assertThat(new Indexer(() -> deaf).withRetranscription(true).index(archive, index).failures())
        .hasSize(1);
    assertThat(stories().get("a").text()).isEqualTo("抬风");
    assertThat(IndexStatus.of(index).transcripts()).containsOnlyKeys("scripted");
  }

  @Test
  void eachDatedRecordingGetsTheModelOfItsDayInOrder() throws IOException {
    write("a-20020915.wav", "甲");
    write("b.wav", "乙");
    write("c-20020913.wav", "丙");
    write("d.wav", "丁");
    write("catalog.csv", "file,date\nb,2002-09-14\n");
    List<Integer> closed = new CopyOnWriteArrayList<>();
    Indexer daily =
        indexer
            .withThreads(1)
            .withDailyRecognizers(
                day ->
                    new ScriptedRecognizer(
                        "of " + day, List.of("单霁翔"), script -> script + day.getDayOfMonth()) {
                      @Override
                      public void close() {
                        closed.add(day.getDayOfMonth());
                      }
                    });
    daily.index(archive, index);
    assertThat(closed).containsExactly(13, 14, 15);
    assertThat(stories().values())
        .extracting(Story::text)
        .containsExactly("甲15", "乙14", "丙13", "丁");
    assertThat(IndexStatus.of(index).newWords()).isEqualTo(1);

    assertThat(daily.withRetranscription(true).index(archive, index).recognized()).isZero();
    assertThat(indexer.withRetranscription(true).index(archive, index).recognized()).isEqualTo(3);
  }
}
