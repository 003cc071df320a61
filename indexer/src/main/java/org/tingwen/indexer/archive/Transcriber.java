package org.tingwen.indexer.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.TranscriptStore;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * Gets each recording's transcript: from beside it, from the store, or else from the recognizer,
 * which hears a recording at most once in the life of an index. Shared between threads.
 */
final class Transcriber {
  /** What became of a job. */
  sealed interface Outcome {
    Job job();

    Duration took();
  }

  record Heard(
      Job job, Duration took, String checksum, Transcript transcript, List<String> warnings)
      implements Outcome {}

  record Failed(Job job, Duration took, Exception cause) implements Outcome {}

  private final IOSupplier<Recognizer> recognizer;
  private final TranscriptStore store;
  private final MandarinAnalyzer analyzer;
  private final AtomicInteger reused = new AtomicInteger();
  private final AtomicInteger recognized = new AtomicInteger();
  private final DoubleAdder recognizedSeconds = new DoubleAdder();

  Transcriber(IOSupplier<Recognizer> recognizer, TranscriptStore store, MandarinAnalyzer analyzer) {
    this.recognizer = recognizer;
    this.store = store;
    this.analyzer = analyzer;
  }

  /**
   * Does one job, whose own faults are in the outcome.
   *
   * @throws IOException if no other job would fare better: the model or the disk has failed
   */
  Outcome run(Job job) throws IOException {
    long start = System.nanoTime();
    try {
      job.requireWorthReading();
      ArchiveFile file = job.recording().file();
      String checksum = Checksums.of(file);
      List<String> warnings = new ArrayList<>();
      Optional<Transcript> given =
          new TranscriptFiles(
                  job.recording(), analyzer, text -> align(job, checksum, text), warnings::add)
              .read();
      Transcript transcript =
          given.isPresent()
              ? given.get()
              : obtain(store, file, checksum, model -> model.transcribe(file.path()));
      warnings.addAll(transcript.warnings());
      if (transcript.segments().isEmpty()) {
        warnings.add(given.isPresent() ? "its transcript is empty" : "no speech was found");
      }
      return new Heard(job, since(start), checksum, transcript, warnings);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } catch (IOException | RuntimeException e) {
      return new Failed(job, since(start), e);
    }
  }

  int reused() {
    return reused.get();
  }

  int recognized() {
    return recognized.get();
  }

  double recognizedSeconds() {
    return recognizedSeconds.sum();
  }

  private Transcript align(Job job, String checksum, String text) throws IOException {
    if (job.unreadable() != null) {
      throw job.unreadable();
    }
    ArchiveFile file = job.recording().file();
    TranscriptStore alignments = store.alignedTo(Checksums.stamp(text));
    return obtain(alignments, file, checksum, model -> model.align(file.path(), text));
  }

  private Transcript obtain(
      TranscriptStore kept,
      ArchiveFile file,
      String checksum,
      IOFunction<Recognizer, Transcript> work)
      throws IOException {
    Optional<Transcript> stored = kept.find(checksum);
    if (stored.isPresent()) {
      reused.incrementAndGet();
      return stored.get();
    }
    Recognizer model;
    try {
      model = recognizer.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    Transcript transcript = work.apply(model);
    file.requireUnchanged();
    try {
      kept.save(checksum, file.name(), model.identity(), transcript);
    } catch (IOException e) {
      throw new UncheckedIOException(Publisher.cannotWrite(e).getMessage(), e);
    }
    recognized.incrementAndGet();
    recognizedSeconds.add(transcript.seconds());
    return transcript;
  }

  private static Duration since(long startNanos) {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
