package org.tingwen.spark.task;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.transcription.Job;
import org.tingwen.spark.source.Parcel;

/** Work on one recording, whose result goes back to the driver. */
public interface Task<R> extends Serializable {
  Parcel parcel();

  /**
   * Does the work, with a folder of its own.
   *
   * @throws IOException if no other recording would fare better
   */
  Outcome<R> run(Job job, Path scratch) throws IOException;

  /**
   * Fetches the recording and does the work. The recording's own faults are in the outcome.
   *
   * @throws IOException if no other recording would fare better
   */
  default Outcome<R> run() throws IOException {
    parcel().source().requireReachable();
    // What a crash leaves here goes when Spark clears the application's files.
    try (var scratch = Scratch.in(Path.of(SparkFiles.getRootDirectory()))) {
      Recording recording;
      try {
        recording = parcel().open(scratch.path());
      } catch (IOException e) {
        return Outcome.of(e);
      }
      return run(Job.of(recording), scratch.path());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
