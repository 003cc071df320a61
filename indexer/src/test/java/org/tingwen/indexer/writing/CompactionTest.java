package org.tingwen.indexer.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.IOConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.indexer.correction.Editor;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.store.StoredStories;
import org.tingwen.indexer.story.Story;

class CompactionTest {
  private static final Origin ORIGIN = new Origin("texts.jsonl", 1, 1);

  @TempDir private Path index;
  private IndexFolder folder;
  private Settings settings;

  @BeforeEach
  void create() throws IOException {
    folder = IndexFolder.create(index);
    settings = new Settings(index, List.of(), List.of(), List.of(), true);
  }

  @Test
  void whatIsEditedDuringAMergeSurvivesIt() throws IOException {
    put("a", "b", "c", "d");
    put("e");
    put("f", "g");

    try (Snapshot before = Snapshot.open(folder)) {
      edit(
          writer -> {
            writer.put(new Story("a", "改过"), ORIGIN);
            writer.remove("b");
            writer.markCorrected("c", 7);
            writer.put(new Story("e", "也改过"), ORIGIN);
            writer.move("g", 9);
          });
      new Compaction(folder)
          .merge(
              before.reader().leaves().stream().map(one -> (SegmentReader) one.reader()).toList());
    }

    assertThat(contents())
        .containsExactlyInAnyOrder(
            "a 改过 0 1", "c 台风 7 1", "d 台风 0 1", "e 也改过 0 1", "f 台风 0 1", "g 台风 0 9");
    assertThat(segmentCount()).as("the merged one, and the edit's").isEqualTo(2);
    assertThat(folder.staging().resolve("merge")).doesNotExist();
  }

  @Test
  void mergingEndsAlthoughEditsKeepComingAndDeletingFiles() throws IOException {
    put("a");
    put("b");
    var plans = new AtomicInteger();

    new Compaction(folder)
        .run(
            segments -> {
              assertThat(plans.incrementAndGet()).as("rounds").isLessThan(5);
              put(plans.get() == 1 ? "a" : "c" + plans.get());
              return MergePlan.packed(segments);
            });

    assertThat(contents()).hasSize(4);
    assertThat(segmentCount()).as("the merged one, and two edits'").isEqualTo(3);
  }

  @Test
  void editsLeaveFewSegmentsBehind() throws IOException {
    for (int edit = 0; edit < 12; edit++) {
      put("s" + edit);
      Upkeep.AFTER_EDIT.run(folder);
    }

    assertThat(contents()).hasSize(12);
    assertThat(segmentCount()).isLessThanOrEqualTo(3);
  }

  @Test
  void anEditDoesNotWaitForABatchThatIsBeingMade() throws IOException {
    put("a", "b");
    try (Publisher publisher = new Publisher(folder, () -> settings)) {
      publisher.begin();
      publisher.stage(staged -> staged.put(new Story("a", "新稿"), ORIGIN));

      edit(writer -> writer.put(new Story("b", "改过"), ORIGIN));
      assertThat(contents()).containsExactlyInAnyOrder("a 台风 0 1", "b 改过 0 1");

      publisher.finish();
    }
    assertThat(contents()).containsExactlyInAnyOrder("a 新稿 0 1", "b 改过 0 1");
  }

  @Test
  void aWordThatIsAddedMeanwhileReachesTheBatch() throws IOException {
    try (Publisher publisher = new Publisher(folder, () -> settings)) {
      publisher.begin();
      publisher.stage(staged -> staged.put(new Story("a", "单晓峰的节目"), ORIGIN));
      new Editor(index).setUserWord("单晓峰", true);
      publisher.finish();
    }

    try (Snapshot snapshot = Snapshot.open(folder)) {
      assertThat(snapshot.size()).isEqualTo(1);
      assertThat(snapshot.select(new TermQuery(new Term("word", "单晓峰"))).cardinality()).isOne();
    }
  }

  private void put(String... ids) throws IOException {
    try (StoryWriter writer = StoryWriter.open(folder, settings)) {
      for (String id : ids) {
        writer.put(new Story(id, "台风"), ORIGIN);
      }
      writer.commit();
    }
  }

  private void edit(IOConsumer<StoryWriter> changes) throws IOException {
    try (StoryWriter writer = StoryWriter.reopen(folder, Duration.ZERO)) {
      changes.accept(writer);
      writer.commit();
    }
  }

  private int segmentCount() throws IOException {
    try (Snapshot snapshot = Snapshot.open(folder)) {
      return snapshot.segments().size();
    }
  }

  private List<String> contents() throws IOException {
    List<String> stories = new ArrayList<>();
    try (Snapshot snapshot = Snapshot.open(folder)) {
      StoredStories.forEach(
          snapshot.reader(),
          StoredStories.ALL,
          (leaf, document, id, origin) -> {
            String text = StoredStories.read(leaf, document, settings).text();
            stories.add(id + " " + text + " " + origin.corrections() + " " + origin.line());
          });
    }
    return stories;
  }
}
