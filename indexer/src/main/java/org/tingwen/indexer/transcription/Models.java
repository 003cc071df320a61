package org.tingwen.indexer.transcription;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.TranscriptStore;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * Lends the recognizer that is meant for a recording, and has the index note its name and its new
 * words. A failure here would fail every other recording too, so it is unchecked and ends the run.
 * Shared between threads.
 */
public final class Models {
  /**
   * Which recognizers to use.
   *
   * @param recognizer for undated recordings, and for all if there is no {@code daily}
   * @param modelName for the index to note once a recognizer has loaded
   * @param eager whether to load {@code recognizer} even if there is nothing to recognize
   * @param retranscribing whether another model's transcripts are made again
   */
  public record Options(
      IOSupplier<Recognizer> recognizer,
      @Nullable IOFunction<LocalDate, Recognizer> daily,
      @Nullable String modelName,
      boolean eager,
      boolean retranscribing) {}

  private final Options options;
  private final IndexFolder folder;
  private final NewWords newWords;
  private @Nullable Recognizer plain;
  private boolean named;

  public Models(Options options, IndexFolder folder, NewWords newWords) {
    this.options = options;
    this.folder = folder;
    this.newWords = newWords;
  }

  /** Loads the model of undated recordings now, if that was asked for. */
  public void prepare(Consumer<String> warnings) {
    if (options.eager) {
      adopt(warnings);
    }
  }

  /** Has the index note the model of undated recordings, as if it had recognized one here. */
  public void adopt(Consumer<String> warnings) {
    adopt(plain(), warnings);
  }

  /** Whether what this model recognized is to be recognized again. */
  public boolean isOutdated(String model, Supplier<Job> job) throws IOException {
    if (!options.retranscribing || model.equals(Origin.SUPPLIED)) {
      return false;
    }
    return !model.equals(lend(job, Recognizer::identity));
  }

  /** Has a job's recognizer make a transcript, of a recording that has this timing. */
  TranscriptStore.Entry run(
      Job job,
      IOSupplier<Playback.Timing> timing,
      IOFunction<Recognizer, Transcript> work,
      Consumer<String> warnings)
      throws IOException {
    return lend(
        () -> job,
        recognizer -> {
          Transcript transcript = work.apply(recognizer);
          adopt(recognizer, warnings);
          return new TranscriptStore.Entry(transcript, recognizer.identity(), timing.get());
        });
  }

  /** Making a job reads the recording's header, so one is asked for only if the date matters. */
  private <T> T lend(Supplier<Job> job, IOFunction<Recognizer, T> work) throws IOException {
    IOFunction<LocalDate, Recognizer> daily = options.daily;
    LocalDate date = daily == null ? null : job.get().date();
    if (daily == null || date == null) {
      return work.apply(plain());
    }
    try (Recognizer recognizer = load(() -> daily.apply(date))) {
      return work.apply(recognizer);
    }
  }

  private synchronized Recognizer plain() {
    if (plain == null) {
      plain = load(options.recognizer);
    }
    return plain;
  }

  private synchronized void adopt(Recognizer recognizer, Consumer<String> warnings) {
    try {
      newWords.learn(recognizer.newWords(), warnings);
      if (!named && options.modelName != null) {
        folder.saveModel(options.modelName);
        named = true;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(IoFailures.cannotWrite(e));
    }
  }

  private static Recognizer load(IOSupplier<Recognizer> loader) {
    try {
      return loader.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
