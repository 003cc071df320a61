package org.tingwen.indexer.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.Settings;
import org.tingwen.recognizer.engine.Recognizer;

/** An indexer's hold on an index folder, and what it keeps from one pass to the next. */
final class Indexing implements Closeable {
  private final IndexFolder folder;
  private final Settings settings;
  private final boolean moved;
  private final IOSupplier<Recognizer> loader;
  private final MandarinAnalyzer analyzer;
  private final Closeable claim;
  private final Workers workers;
  private final Map<Origin, Exception> failures = new HashMap<>();
  private @Nullable Recognizer recognizer;

  Indexing(
      IndexFolder folder,
      Settings settings,
      boolean moved,
      IOSupplier<Recognizer> loader,
      int threads)
      throws IOException {
    this.folder = folder;
    this.settings = settings;
    this.moved = moved;
    this.loader = loader;
    this.analyzer = new MandarinAnalyzer(settings.userWords());
    this.claim = folder.claim();
    this.workers = new Workers(threads);
  }

  IndexReport update(Archive archive, Predicate<ArchiveFile> settled, Problems problems)
      throws IOException {
    folder.transcripts().dropPartial();
    try (Publisher publisher = new Publisher(folder, settings)) {
      return new Update(this, publisher, problems).apply(archive, settled);
    }
  }

  IndexFolder folder() {
    return folder;
  }

  /** Whether the index was of another archive until now. */
  boolean moved() {
    return moved;
  }

  Workers workers() {
    return workers;
  }

  Transcriber newTranscriber() {
    return new Transcriber(this::recognizer, folder.transcripts(), analyzer);
  }

  /** The recordings that failed in earlier passes, and would again until they change. */
  Map<Origin, Exception> failures() {
    return failures;
  }

  void remember(Origin origin, Exception failure) {
    // A missing disk or permission can come back with no change to the file.
    if (!(failure instanceof FileSystemException)) {
      failures.put(origin, failure);
    }
  }

  @Override
  public void close() throws IOException {
    workers.close();
    IOUtils.close(analyzer, claim);
  }

  private synchronized Recognizer recognizer() throws IOException {
    if (recognizer == null) {
      recognizer = loader.get();
    }
    return recognizer;
  }
}
