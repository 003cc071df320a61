package org.tingwen.indexer.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.transcription.Models;
import org.tingwen.indexer.transcription.NewWords;
import org.tingwen.indexer.transcription.Transcriber;
import org.tingwen.indexer.writing.Publisher;
import org.tingwen.recognizer.concurrent.Workers;

/** An indexer's hold on an index folder, and what it keeps from one pass to the next. */
final class IndexSession implements Closeable {
  private final IndexFolder folder;
  private final Settings settings;
  private final NewWords newWords;
  private final Models models;
  private final MandarinAnalyzer analyzer;
  private final Closeable claim;
  private final Workers workers;
  private final Map<Recording, Exception> failures = new HashMap<>();
  private boolean recutting;

  IndexSession(IndexFolder folder, Settings settings, IndexerOptions options) throws IOException {
    this.folder = folder;
    this.settings = settings;
    this.newWords = new NewWords(folder.newWords(), settings.newWords());
    this.models = new Models(options.models(), folder, newWords);
    this.analyzer = new MandarinAnalyzer(settings.userWords());
    this.claim = folder.claim();
    this.workers = new Workers(options.threads);
    this.recutting = options.recutting;
  }

  IndexReport update(Archive archive, Predicate<ArchiveFile> settled, ProblemLog problems)
      throws IOException {
    folder.transcripts().dropPartial();
    try (Publisher publisher =
        new Publisher(folder, () -> settings.withNewWords(newWords.lines()))) {
      models.prepare(problems::warn);
      IndexReport report = new Update(this, publisher, problems).apply(archive, settled);
      recutting = false;
      return report;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Holds for the first pass alone. */
  boolean isRecutting() {
    return recutting;
  }

  Models models() {
    return models;
  }

  IndexFolder folder() {
    return folder;
  }

  Workers workers() {
    return workers;
  }

  Transcriber newTranscriber() {
    return new Transcriber(models, folder, analyzer, workers);
  }

  /** Why a recording failed in an earlier pass, as it would again until it changes. */
  @Nullable Exception knownFailure(Recording recording) {
    return failures.get(recording);
  }

  void remember(Recording recording, Exception failure) {
    // A missing disk or permission can come back with no change to the file.
    if (!(failure instanceof FileSystemException)) {
      failures.put(recording, failure);
    }
  }

  @Override
  public void close() throws IOException {
    workers.close();
    IOUtils.close(analyzer, claim);
  }
}
