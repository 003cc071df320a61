package org.tingwen.indexer.archive;

import java.time.LocalDate;
import java.util.List;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.transcription.Models;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.engine.Recognizer;

/** What an {@link Indexer} was told. Each of its {@code with} methods changes a fresh copy. */
final class IndexerOptions {
  final IOSupplier<Recognizer> recognizer;
  @Nullable IOFunction<LocalDate, Recognizer> daily;
  @Nullable String modelName;
  boolean eager;
  boolean retranscribing;
  boolean recutting;
  int threads = Runtime.getRuntime().availableProcessors();
  @Nullable List<String> userWords;
  @Nullable List<String> aliases;
  @Nullable Boolean alternatives;
  @Nullable Track track;
  IndexListener listener = new IndexListener() {};

  IndexerOptions(IOSupplier<Recognizer> recognizer) {
    this.recognizer = recognizer;
  }

  Models.Options models() {
    return new Models.Options(recognizer, daily, modelName, eager, retranscribing);
  }

  IndexerOptions copy() {
    IndexerOptions copy = new IndexerOptions(recognizer);
    copy.daily = daily;
    copy.modelName = modelName;
    copy.eager = eager;
    copy.retranscribing = retranscribing;
    copy.recutting = recutting;
    copy.threads = threads;
    copy.userWords = userWords;
    copy.aliases = aliases;
    copy.alternatives = alternatives;
    copy.track = track;
    copy.listener = listener;
    return copy;
  }
}
