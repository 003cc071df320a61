package org.tingwen.indexer.transcription;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.scan.Checksums;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.sidecar.SidecarReader;
import org.tingwen.indexer.transcription.Need.Kind;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * Reads a job's sidecars as a {@link Transcriber} does, but only notes what is left to do. It gives
 * no warnings, since the transcriber will.
 */
final class DryRun implements SidecarReader.Sound {
  private final Job job;
  private final Soundtrack sound;
  private @Nullable String textToAlign;

  DryRun(Job job) throws IOException {
    this.job = job;
    this.sound = new Soundtrack(job, warning -> {});
  }

  Need need(MandarinAnalyzer analyzer) throws IOException {
    Recording recording = job.recording();
    String checksum = Checksums.of(recording.file());
    boolean supplied =
        new SidecarReader(recording.bareName(), this, analyzer, warning -> {})
            .read(recording.sidecars())
            .isPresent();
    String track = sound.track().toString();
    double seconds = job.tags().seconds();
    return textToAlign == null
        ? new Need(supplied ? Kind.NOTHING : Kind.RECOGNITION, checksum, track, 0, seconds)
        : new Need(Kind.ALIGNMENT, checksum, track, Checksums.stamp(textToAlign), seconds);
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
    textToAlign = text;
    return new Transcript(0, List.of(), List.of());
  }
}
