package org.tingwen.spark.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.transcription.Job;
import org.tingwen.indexer.transcription.Need;
import org.tingwen.spark.source.Parcel;

/** Finds a recording's checksum and length, and what it needs of a recognizer. */
public record Examination(Parcel parcel) implements Task<Need> {
  @Override
  public Outcome<Need> run(Job job, Path scratch) throws IOException {
    try (var analyzer = new MandarinAnalyzer()) {
      return new Outcome.Done<>(Need.of(job, analyzer), List.of());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return Outcome.of(e);
    }
  }
}
