package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.store.StoryWriter;
import org.tingwen.recognizer.engine.Recognizer;

/**
 * Makes an index mirror an archive, doing only what has changed since the last run. Immutable.
 *
 * <pre>{@code
 * IndexReport report = new Indexer(Recognizers::builtIn).index(archive, indexFolder);
 * }</pre>
 */
public final class Indexer {
  private final IOSupplier<Recognizer> recognizer;
  private final int threads;
  private final @Nullable List<String> userWords;
  private final @Nullable Boolean alternatives;
  private final IndexListener listener;

  /**
   * An indexer that uses all cores and keeps the settings that an index already has.
   *
   * @param recognizer asked at most once a run, and only if some recording has no transcript yet;
   *     the indexer does not close what it gives
   */
  public Indexer(IOSupplier<Recognizer> recognizer) {
    this(
        recognizer, Runtime.getRuntime().availableProcessors(), null, null, new IndexListener() {});
  }

  private Indexer(
      IOSupplier<Recognizer> recognizer,
      int threads,
      @Nullable List<String> userWords,
      @Nullable Boolean alternatives,
      IndexListener listener) {
    this.recognizer = recognizer;
    this.threads = threads;
    this.userWords = userWords;
    this.alternatives = alternatives;
    this.listener = listener;
  }

  public Indexer withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    return new Indexer(recognizer, threads, userWords, alternatives, listener);
  }

  /**
   * Replaces the index's user words.
   *
   * @param lines as {@link MandarinAnalyzer#MandarinAnalyzer(List)} takes them
   */
  public Indexer withUserWords(List<String> lines) {
    return new Indexer(recognizer, threads, List.copyOf(lines), alternatives, listener);
  }

  /** Says whether to index the words that came second in recognition, as a new index does. */
  public Indexer withAlternatives(boolean alternatives) {
    return new Indexer(recognizer, threads, userWords, alternatives, listener);
  }

  public Indexer withListener(IndexListener listener) {
    return new Indexer(recognizer, threads, userWords, alternatives, listener);
  }

  /**
   * Brings the index up to date, making it if need be.
   *
   * @param archive a folder; or one file, which leaves the stories of the others as they are
   * @throws IOException if the archive is missing or empty, or the index cannot be written; files
   *     that fail by themselves are in the report instead
   */
  public IndexReport index(Path archive, Path index) throws IOException {
    Problems problems = new Problems(listener);
    Archive contents = Archive.scan(archive, index, problems);
    contents.requireSources();
    try (Indexing indexing = begin(contents, index)) {
      return indexing.update(contents, file -> true, problems);
    }
  }

  /**
   * Keeps the index up to date until the thread is interrupted, and tells the listener of each
   * {@linkplain IndexListener#updated update}. An archive that goes missing is waited for.
   *
   * @param settling how long a file must stay unchanged before it counts as copied in full
   * @throws IOException if the archive is missing at the start, or the index cannot be written
   */
  public void watch(Path archive, Path index, Duration settling) throws IOException {
    if (settling.isNegative() || settling.isZero()) {
      throw new IllegalArgumentException("the settling time must be above 0, not " + settling);
    }
    Archive contents = Archive.scan(archive, index, new Problems(new IndexListener() {}));
    try (Indexing indexing = begin(contents, index)) {
      new Watcher(archive, index, settling, indexing, listener).run(contents);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  private Indexing begin(Archive contents, Path index) throws IOException {
    IndexFolder folder = IndexFolder.create(index);
    Settings before =
        StoryWriter.committedSettings(folder)
            .orElse(new Settings(contents.root(), List.of(), true));
    boolean moved = !before.archive().equals(contents.root());
    if (moved) {
      if (!contents.whole() && contents.root().startsWith(before.archive())) {
        throw new IOException(
            "the index is of all of " + before.archive() + "; index that, and this file is found");
      }
      listener.warning(
          "the index was of " + before.archive() + "; it now follows " + contents.root());
    }
    Settings settings =
        new Settings(
            contents.root(),
            Objects.requireNonNullElse(userWords, before.userWords()),
            Objects.requireNonNullElse(alternatives, before.alternatives()));
    return new Indexing(folder, settings, moved, recognizer, threads);
  }
}
