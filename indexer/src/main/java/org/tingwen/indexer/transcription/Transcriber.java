package org.tingwen.indexer.transcription;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Checksums;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.sidecar.SidecarReader;
import org.tingwen.indexer.sidecar.SidecarReader.Found;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.TranscriptStore;
import org.tingwen.indexer.store.TranscriptStore.Entry;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.audio.Retiming;
import org.tingwen.recognizer.audio.Survey;
import org.tingwen.recognizer.concurrent.SharedTask;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.TranscriptionOptions;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * Gets each recording's transcript: from beside it, from the store, or else from the recognizer,
 * which is run on a recording only once unless told to retranscribe. Shared between threads.
 */
public final class Transcriber {
  /** What became of a job. */
  public sealed interface Outcome {
    Job job();

    List<String> warnings();
  }

  /**
   * A recording's transcript.
   *
   * @param model that it came from, as {@link Origin#model} has it
   * @param fresh whether this job had it recognized
   * @param retiming for the corrections that were made on its counted seconds
   * @param unused the files beside the recording that it did not come from
   */
  public record Transcribed(
      Job job,
      String checksum,
      Transcript transcript,
      String model,
      boolean fresh,
      Playback playback,
      Retiming retiming,
      List<ArchiveFile> unused,
      List<String> warnings)
      implements Outcome {}

  /** A fault of this recording alone. */
  public record Failed(Job job, Exception cause, List<String> warnings) implements Outcome {}

  private final Models models;
  private final IndexFolder folder;
  private final MandarinAnalyzer analyzer;
  private final Executor helpers;
  private final AtomicInteger reused = new AtomicInteger();
  private final AtomicInteger recognized = new AtomicInteger();
  private final DoubleAdder recognizedSeconds = new DoubleAdder();
  private @Nullable Ledger ledger;

  public Transcriber(
      Models models, IndexFolder folder, MandarinAnalyzer analyzer, Executor helpers) {
    this.helpers = helpers;
    this.models = models;
    this.folder = folder;
    this.analyzer = analyzer;
  }

  /**
   * Does one job, whose own faults are in the outcome.
   *
   * @throws IOException if no other job would fare better: the model or the disk has failed
   */
  public Outcome run(Job job, TranscriptionOptions options) throws IOException {
    Set<String> warnings = new LinkedHashSet<>();
    try {
      job.requireWorthReading();
      return new Task(job, warnings).run(options);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (IOException | RuntimeException e) {
      return new Failed(job, e, List.copyOf(warnings));
    } catch (OutOfMemoryError e) {
      // What this job held is free again, so the others can go on.
      String cause = "out of memory; allow more with, for example, JAVA_OPTS=-Xmx8g";
      return new Failed(job, new IOException(cause, e), List.copyOf(warnings));
    }
  }

  public int reused() {
    return reused.get();
  }

  public int recognized() {
    return recognized.get();
  }

  public double recognizedSeconds() {
    return recognizedSeconds.sum();
  }

  /** What a cluster has read is not read again, which for a large archive would take days. */
  private String checksumOf(Recording recording) throws IOException {
    Optional<Need> noted = ledger().find(recording);
    if (noted.isEmpty()) {
      return Checksums.of(recording.file());
    }
    recording.file().requireUnchanged();
    return noted.get().checksum();
  }

  private synchronized Ledger ledger() {
    if (ledger == null) {
      try {
        ledger = Ledger.of(folder.transcripts());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ledger;
  }

  /** The work on one recording. */
  private final class Task implements SidecarReader.Sound {
    private final Job job;
    private final String checksum;
    private final Soundtrack sound;
    private final TranscriptStore store;
    private final Set<String> warnings;

    /** Whether the words' times come from the sound, and not from a file. */
    private boolean heard;

    private boolean fresh;

    Task(Job job, Set<String> warnings) throws IOException {
      this.warnings = warnings;
      this.job = job;
      this.checksum = checksumOf(job.recording());
      this.sound = new Soundtrack(job, warnings::add);
      this.store = folder.transcripts().of(sound.track());
    }

    Transcribed run(TranscriptionOptions options) throws IOException {
      Recording recording = job.recording();
      List<ArchiveFile> unused = new ArrayList<>(recording.transcripts());
      Optional<Found> given =
          new SidecarReader(recording.bareName(), this, analyzer, warnings::add)
              .read(recording.sidecars());
      Entry entry;
      if (given.isPresent()) {
        unused.removeIf(file -> file.path().equals(given.get().file().path()));
        warnings.addAll(sound.warnings());
        entry = new Entry(given.get().transcript(), Origin.SUPPLIED, sound.timing());
      } else {
        entry = recognize(options.withTrack(sound.track()));
      }
      Transcript transcript = entry.transcript();
      warnings.addAll(transcript.warnings());
      if (transcript.segments().isEmpty() && transcript.turns().isEmpty()) {
        warnings.add("no speech was found");
      }
      boolean counted =
          heard
              && folder.corrections().find(checksum).corrections().stream()
                  .anyMatch(Correction::counted);
      return new Transcribed(
          job,
          checksum,
          transcript,
          entry.model(),
          fresh,
          new Playback(sound.track(), entry.timing()),
          counted ? sound.retiming() : new Retiming(),
          unused,
          List.copyOf(warnings));
    }

    @Override
    public OptionalDouble seconds() throws IOException {
      return sound.seconds();
    }

    @Override
    public OptionalDouble timecode() {
      return job.tags().timecode();
    }

    @Override
    public Transcript align(String text) throws IOException {
      job.requireReadable();
      TranscriptStore alignments = store.alignedTo(Checksums.stamp(text));
      Optional<Entry> stored = onPlayersClock(alignments, alignments.find(checksum));
      return reuseOrMake(
              alignments, stored, model -> model.align(sound.file(), sound.track(), text))
          .transcript();
    }

    private Entry recognize(TranscriptionOptions options) throws IOException {
      Optional<Entry> stored = store.find(checksum);
      boolean outdated = stored.isPresent() && models.isOutdated(stored.get().model(), () -> job);
      Optional<Entry> usable = outdated ? Optional.empty() : onPlayersClock(store, stored);
      fresh = usable.isEmpty();
      return reuseOrMake(store, usable, model -> model.transcribe(sound.file(), options));
    }

    private Entry reuseOrMake(
        TranscriptStore kept, Optional<Entry> stored, IOFunction<Recognizer, Transcript> work)
        throws IOException {
      heard = true;
      if (stored.isPresent()) {
        reused.incrementAndGet();
        return stored.get();
      }
      // The survey decodes the whole file, which an idle thread can do meanwhile.
      var timing = new SharedTask<>(sound::timing, helpers);
      Entry entry;
      try {
        entry = models.run(job, timing::join, work, warnings::add);
      } finally {
        timing.abandon();
      }
      keep(kept, entry);
      recognized.incrementAndGet();
      recognizedSeconds.add(entry.transcript().seconds());
      return entry;
    }

    /**
     * Migrates a transcript whose seconds were counted, unless it is of other sound than is meant.
     */
    private Optional<Entry> onPlayersClock(TranscriptStore kept, Optional<Entry> stored)
        throws IOException {
      if (stored.isEmpty() || stored.get().timing() != Playback.Timing.COUNTED) {
        return stored;
      }
      if (!sound.survey().map(Survey::mainTrackOnly).orElse(true)) {
        return Optional.empty();
      }
      Entry entry =
          new Entry(sound.onClock(stored.get().transcript()), stored.get().model(), sound.timing());
      keep(kept, entry);
      return Optional.of(entry);
    }

    private void keep(TranscriptStore kept, Entry entry) throws IOException {
      ArchiveFile file = job.recording().file();
      file.requireUnchanged();
      try {
        kept.save(checksum, file.name(), entry);
      } catch (IOException e) {
        throw new UncheckedIOException(IoFailures.cannotWrite(e));
      }
    }
  }
}
