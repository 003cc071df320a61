package org.tingwen.indexer.correction;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.IOConsumer;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.writing.StoryWriter;
import org.tingwen.indexer.writing.Upkeep;
import org.tingwen.recognizer.transcript.Word;

/**
 * Changes an index's transcripts and names, in the store of corrections and in the index at once.
 * Each method does all of its work or none. It works under the writer's lock, so that an edit made
 * while its recording is being indexed is never overwritten, and throws {@link
 * LockObtainFailedException} if that is held for over 10 seconds.
 */
public final class Editor {
  private static final Duration LOCK_TIMEOUT = Duration.ofSeconds(10);

  /** What was to be changed is no longer in the index. */
  public static final class StaleException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    StaleException(String message) {
      super(message);
    }
  }

  /** What a story has at a second of its recording. */
  public record Mishearing(Story story, double second, String text) {}

  /** A correction, by its {@linkplain Correction#key key} and a story that has it. */
  public record Receipt(Story story, String key) {}

  private final Path index;
  private final Executor upkeep;

  /** An editor that does the upkeep after an edit before it returns. */
  public Editor(Path index) {
    this(index, Runnable::run);
  }

  private Editor(Path index, Executor upkeep) {
    this.index = index;
    this.upkeep = upkeep;
  }

  /** This editor, with the {@link Upkeep} after each edit left to other threads. */
  public Editor withUpkeepBy(Executor threads) {
    return new Editor(index, threads);
  }

  /** Replaces a story's words from one place up to another. Empty text deletes them. */
  public void replace(Story story, int from, int to, String text) throws IOException {
    List<Word> words = story.words().stream().map(PlacedWord::word).toList();
    edit(batch -> batch.of(story).replace(story, words, from, to, oneLine(text)));
  }

  /** Puts a name in place of each mishearing, but for those that are no longer there. */
  public List<Receipt> mend(List<Mishearing> mishearings, String name) throws IOException {
    List<Receipt> receipts = new ArrayList<>();
    edit(
        batch -> {
          for (Mishearing one : mishearings) {
            batch
                .of(one.story)
                .mend(one.story.id(), one.second, one.text, oneLine(name))
                .ifPresent(made -> receipts.add(new Receipt(one.story, made.key())));
          }
        });
    return receipts;
  }

  /** Takes corrections back. Of several in one place, the latest must come first. */
  public void undo(List<Receipt> receipts) throws IOException {
    edit(
        batch -> {
          for (Receipt receipt : receipts) {
            batch.of(receipt.story).undo(receipt.story.id(), receipt.key);
          }
        });
  }

  /** Gives a story a title; an empty one gives it back the archive's. */
  public void renameStory(Story story, String title) throws IOException {
    edit(batch -> batch.of(story).renameStory(story.id(), oneLine(title).strip()));
  }

  /** Names a speaker throughout a story's recording; an empty name takes that back. */
  public void renameSpeaker(Story story, String label, String name) throws IOException {
    edit(batch -> batch.of(story).renameSpeaker(story.id(), label, oneLine(name).strip()));
  }

  /**
   * Adds a user word, or removes one that was added, and analyzes the stories that have it again.
   * If that last step fails, the index's next writer makes up for it.
   *
   * @return whether anything has changed
   */
  public boolean setUserWord(String word, boolean wanted) throws IOException {
    requireUserWord(word);
    IndexFolder folder = IndexFolder.open(index);
    try (StoryWriter lock = StoryWriter.reopen(folder, LOCK_TIMEOUT)) {
      Set<String> words = new LinkedHashSet<>(folder.addedWords().read());
      if (!(wanted ? words.add(word) : words.remove(word))) {
        return false;
      }
      lock.commit();
      folder.addedWords().write(List.copyOf(words));
    }
    try (StoryWriter writer = StoryWriter.reopen(folder, LOCK_TIMEOUT)) {
      writer.commit();
    }
    upkeep.execute(() -> keepUp(folder));
    return true;
  }

  /**
   * Gives the word back, or throws an {@link IllegalArgumentException} unless the analyzer can take
   * this as one word.
   */
  public static String requireUserWord(String word) {
    if (!word.matches("\\p{IsHan}{2,20}")) {
      throw new IllegalArgumentException(
          "a user word is added as 2 to 20 Chinese characters, not '" + word + "'");
    }
    return word;
  }

  private void edit(IOConsumer<Batch> changes) throws IOException {
    IndexFolder folder = IndexFolder.open(index);
    try (StoryWriter writer = StoryWriter.reopen(folder, LOCK_TIMEOUT)) {
      Batch batch = new Batch(folder, writer);
      changes.accept(batch);
      batch.commit();
    }
    upkeep.execute(() -> keepUp(folder));
  }

  /** The edit is saved whatever happens here, and the next edit or run tries again. */
  private static void keepUp(IndexFolder folder) {
    try {
      Upkeep.AFTER_EDIT.run(folder);
    } catch (IOException e) {
      System.getLogger(Editor.class.getName())
          .log(System.Logger.Level.WARNING, "cannot tidy the index: " + IoFailures.describe(e));
    }
  }

  private static String oneLine(String text) {
    return text.isBlank() ? "" : text.replaceAll("[\\v\\p{Cc}]+", " ");
  }
}
