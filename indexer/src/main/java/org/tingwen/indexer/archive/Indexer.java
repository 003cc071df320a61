package org.tingwen.indexer.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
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
   * @param archive a folder, or one file
   * @throws IOException if the archive is missing or empty, or the index cannot be written; files
   *     that fail by themselves are in the report instead
   */
  @SuppressWarnings("try") // the claim is only held
  public IndexReport index(Path archive, Path index) throws IOException {
    Problems problems = new Problems(listener);
    Archive contents = Archive.scan(archive, index, problems);
    IndexFolder folder = IndexFolder.create(index);
    Settings before =
        StoryWriter.committedSettings(folder)
            .orElse(new Settings(contents.root(), List.of(), true));
    Settings settings =
        new Settings(
            contents.root(),
            Objects.requireNonNullElse(userWords, before.userWords()),
            Objects.requireNonNullElse(alternatives, before.alternatives()));
    if (!before.archive().equals(settings.archive())) {
      listener.warning("the index was of " + before.archive() + "; it now follows " + archive);
    }
    try (Closeable claim = folder.claim();
        StoryWriter writer = StoryWriter.open(folder, settings);
        Workers workers = new Workers(threads)) {
      Transcriber transcriber = new Transcriber(recognizer, folder.transcripts());
      return new Update(folder.corrections(), writer, workers, transcriber, problems, listener)
          .apply(contents);
    }
  }
}
