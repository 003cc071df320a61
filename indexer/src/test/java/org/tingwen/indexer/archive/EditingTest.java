package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.correction.Amendment;
import org.tingwen.indexer.correction.Editor;
import org.tingwen.indexer.correction.Editor.Mishearing;
import org.tingwen.indexer.correction.Editor.Receipt;
import org.tingwen.indexer.correction.Naming;
import org.tingwen.indexer.store.CorrectionStore.Edits;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

/** Mending, undoing and naming. */
class EditingTest extends ArchiveFixture {
  @Test
  void aNameIsMendedInEveryRecordingAtOnceAndUndoneAtOnce() throws IOException {
    write("a.wav", "今天 马 克清楚 表示 马克清");
    write("b.wav", "“马克清”， 说");
    run();
    Map<String, Story> before = stories();

    List<Receipt> made =
        editor()
            .mend(
                List.of(
                    heard("a", 1, "马克清"),
                    heard("a", 4, "马克清"),
                    heard("b", 0, "马克清"),
                    heard("b", 0, "别的")),
                "马斯克");

    assertThat(made).hasSize(3);
    assertThat(texts()).containsExactly("今天马斯克楚表示马斯克", "“马斯克”，说");
    rebuild();
    assertThat(texts()).containsExactly("今天马斯克楚表示马斯克", "“马斯克”，说");

    editor().undo(made);
    assertThat(texts()).containsExactly("今天马克清楚表示马克清", "“马克清”，说");
    assertThat(IndexStatus.of(index).corrected()).isZero();
    run();
    assertThat(stories()).isEqualTo(before);
  }

  @Test
  void aMentionThatTwoStoriesShareIsMendedOnce() throws IOException {
    write("a.wav", "马斯 ".repeat(200).strip());
    run();
    double shared = stories().get("a#2").clip().start();
    assertThat(
            editor().mend(List.of(heard("a#1", shared, "马斯"), heard("a#2", shared, "马斯")), "马斯克"))
        .hasSize(1);
    assertThat(texts()).allMatch(text -> text.contains("马斯克") && !text.contains("克克"));
  }

  @Test
  void undoingGivesBackTheRecognizersWordWithItsAlternatives() throws IOException {
    Word doubted = new Word("抬风", 0, 1, 0.4, List.of(new Alternative("太疯", 0.3)));
    write("a.wav", "sound");
    hear("first", List.of(doubted, new Word("来袭", 1, 2)), List.of());
    correct("a", 0, 1, "台风");
    undo("a", 0);
    assertThat(stories().get("a").words().get(0).word()).isEqualTo(doubted);
  }

  @Test
  void correctionsOfOnePlaceAreUndoneInTurnAndADeletionToo() throws IOException {
    write("a.wav", "今天 抬风 嗯 来袭");
    run();
    correct("a", 1, 2, "太风");
    correct("a", 1, 3, "台风");
    correct("a", 2, 3, "");
    assertThat(texts()).containsExactly("今天台风来袭");
    assertThat(amendments("a"))
        .extracting(one -> one.from() + "-" + one.to() + " " + one.correction().replaced())
        .containsExactly("1-2 太风", "2-2 嗯");

    undo("a", 1);
    undo("a", 0);
    assertThat(texts()).containsExactly("今天太风嗯来袭");
    Receipt first = new Receipt(stories().get("a"), amendments("a").get(0).correction().key());
    editor().undo(List.of(first));
    assertThat(texts()).containsExactly("今天抬风嗯来袭");
    assertThatThrownBy(() -> editor().undo(List.of(first)))
        .isInstanceOf(Editor.StaleException.class);
  }

  @Test
  void aCorrectionIsMarkedAndUndoneInRetimedSubtitles() throws IOException {
    copySound("a.wav");
    write("a.srt", "00:01.000 --> 00:05.000\n气象局说抬风明天登陆\n");
    run();
    editor().mend(List.of(heard("a", 2.6, "抬风")), "台风");
    write("a.srt", "00:31.000 --> 00:35.000\n气象局说抬风明天登陆\n\n");
    run();
    Amendment moved = amendments("a").get(0);
    assertThat(stories().get("a").words().get(moved.from()).word().text()).isEqualTo("台风");
    undo("a", 0);
    assertThat(texts()).containsExactly("气象局说抬风明天登陆");
  }

  @Test
  void aTitleOutlivesIndexingAndLeavesTheCutsAndTheProgramme() throws IOException {
    write("a.wav", "字 ".repeat(400).strip());
    write("catalog.csv", "file,title\na,晚间新闻\n");
    run();
    editor().renameStory(stories().get("a#2"), " 台风\n来袭 ");
    Map<String, Story> renamed = stories();
    assertThat(renamed.values()).extracting(Story::title).containsExactly("晚间新闻", "台风 来袭", "晚间新闻");
    assertThat(renamed.values()).extracting(Story::programme).containsOnly("晚间新闻");
    assertThat(run().updated()).isZero();
    rebuild();
    assertThat(stories()).isEqualTo(renamed);

    write("catalog.csv", "file,title\na,夜间新闻\n");
    run();
    assertThat(stories().get("a#2").title()).isEqualTo("台风 来袭");
    editor().renameStory(stories().get("a#2"), "");
    assertThat(stories().values()).extracting(Story::title).containsOnly("夜间新闻");
    assertThat(IndexStatus.of(index).corrected()).isZero();
  }

  @Test
  void aSpeakersNameFollowsTheVoiceWhenAnotherModelNumbersThemAnew() throws IOException {
    List<Word> words = List.of(new Word("你好", 0, 2), new Word("再见", 2, 4));
    write("a.wav", "sound");
    hear("first", words, List.of(turn(0, 2, "S1"), turn(2, 4, "S2")));
    editor().renameSpeaker(stories().get("a"), "S2", "来宾");
    editor().renameSpeaker(stories().get("a"), "S2", "记者");
    assertThat(speakers()).isEqualTo(Map.of("S2", "记者"));

    hear("second", words, List.of(turn(0, 1.9, "S2"), turn(1.9, 4, "S1")));
    assertThat(speakers()).isEqualTo(Map.of("S1", "记者"));
    assertThatThrownBy(() -> editor().renameSpeaker(stories().get("a"), "S9", "x"))
        .hasMessageContaining("no speaker S9");
    editor().renameSpeaker(stories().get("a"), "S1", "");
    assertThat(speakers()).isEmpty();
  }

  @Test
  void anAddedUserWordOutlivesANewListAndARebuild() throws IOException {
    write("a.wav", "骁 岚 珂 来访");
    run();
    assertThat(editor().setUserWord("骁岚珂来", true)).isTrue();
    assertThat(editor().setUserWord("骁岚珂来", true)).isFalse();
    assertThat(storiesWithWord("骁岚珂来")).isOne();
    indexer.withUserWords(List.of("单田芳")).index(archive, index);
    assertThat(IndexStatus.of(index).userWords()).isEqualTo(2);
    rebuild();
    assertThat(storiesWithWord("骁岚珂来")).isOne();

    editor().setUserWord("骁岚珂来", false);
    assertThat(storiesWithWord("骁岚珂来")).isZero();
    assertThatThrownBy(() -> editor().setUserWord("a b", true))
        .hasMessageContaining("Chinese characters");
  }

  @Test
  void correctionsOfTheSecondFormatAreKeptWhenANameJoinsThem() throws IOException {
    write("a.wav", "抬风 来袭");
    run();
    Path stored =
        Files.createDirectories(index.resolve("corrections")).resolve(checksum("a.wav") + ".json");
    Files.writeString(
        stored,
        """
    {"version": 2, "corrections": [{"start": 0, "end": 1, "text": "台风", "replaced": "抬风",
     "before": "", "after": "来袭", "recognized": true, "counted": false, "made": "2024-07-25T10:00:00Z"}]}
    """);
    run();
    editor().renameStory(stories().get("a"), "风");
    rebuild();
    assertThat(stories().get("a"))
        .extracting(Story::title, Story::text)
        .containsExactly("风", "台风来袭");
    assertThat(stored).content().contains("\"version\" : 3", "2024-07-25T10:00:00Z");
  }

  private Editor editor() {
    return new Editor(index);
  }

  private Mishearing heard(String id, double second, String text) throws IOException {
    return new Mishearing(stories().get(id), second, text);
  }

  private List<String> texts() throws IOException {
    return stories().values().stream().map(Story::text).toList();
  }

  private Edits edits() throws IOException {
    return IndexFolder.open(index).corrections().find(checksum("a.wav"));
  }

  private List<Amendment> amendments(String id) throws IOException {
    return Amendment.in(stories().get(id), edits().corrections());
  }

  private Map<String, String> speakers() throws IOException {
    return Naming.speakers(List.copyOf(stories().values()), edits().speakers());
  }

  private void undo(String id, int place) throws IOException {
    editor()
        .undo(
            List.of(new Receipt(stories().get(id), amendments(id).get(place).correction().key())));
  }

  private int storiesWithWord(String word) throws IOException {
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(index))) {
      return snapshot.select(new TermQuery(new Term("word", word))).cardinality();
    }
  }

  private void rebuild() throws IOException {
    IOUtils.rm(index.resolve("lucene"));
    run();
  }

  private void hear(String model, List<Word> words, List<Turn> turns) throws IOException {
    Recognizer fixed =
        new ScriptedRecognizer(model, List.of(), script -> script) {
          @Override
          public Transcript transcribe(Path recording, double maxSeconds) {
            return new Transcript(4, List.of(new Segment(words)), turns, List.of(), List.of());
          }
        };
    new Indexer(() -> fixed).withRetranscription(true).index(archive, index);
  }

  private static Turn turn(double start, double end, String speaker) {
    return new Turn(start, end, speaker, Turn.Band.WIDE, Turn.Sex.FEMALE);
  }
}
