package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

class StoryCutterTest {
  private static final Recording SHOW =
      new Recording(
          "show",
          new ArchiveFile(Path.of("show.wav"), "show.wav", ""),
          List.of(),
          Catalog.Entry.NONE);

  @Test
  void threeMinutesAreOneStory() {
    assertThat(cut(180, i -> 0)).extracting(Story::id).containsExactly("show");
  }

  @Test
  void cutsFallAtTheLongestPauses() {
    List<Story> stories = cut(400, i -> i == 100 || i == 250 ? 2 : i % 10 == 0 ? 0.3 : 0);
    assertThat(stories).extracting(Story::id).containsExactly("show#1", "show#2", "show#3");
    assertThat(stories).extracting(story -> story.words().size()).containsExactly(100, 150, 150);
  }

  @Test
  void noStoryIsTooLongAndNoWordIsLost() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int words = 1 + random.nextInt(2000);
      List<Story> stories =
          cut(words, i -> random.nextInt(300) == 0 ? 400 * random.nextDouble() : 0);
      assertThat(stories).allMatch(story -> story.clip().end() - story.clip().start() <= 180);
      assertThat(stories.stream().mapToInt(story -> story.words().size()).sum()).isEqualTo(words);
    }
  }

  private static List<Story> cut(int count, IntToDoubleFunction pauseBefore) {
    List<Word> words = new ArrayList<>();
    double time = 0;
    for (int i = 0; i < count; i++) {
      time += pauseBefore.applyAsDouble(i);
      words.add(new Word("字", time, ++time));
    }
    return StoryCutter.cut(SHOW, "", new Transcript(time, List.of(new Segment(words)), List.of()));
  }
}
