package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** How the latest run of the indexer went, kept up to date as it goes. */
public final class RunLog {
  private static final int VERSION = 1;

  /** Something that could not be indexed, and why. */
  public record Failure(String source, String cause) {}

  /**
   * The state of a run.
   *
   * @param time when it was noted, in ISO 8601
   * @param recordings how many the archive had
   * @param waiting how many of them were still to do
   */
  public record Run(
      String time, boolean finished, int recordings, int waiting, List<Failure> failures) {
    public Run {
      try {
        time = Instant.parse(time).toString();
      } catch (DateTimeParseException e) {
        throw new IllegalArgumentException("not a time: " + time, e);
      }
    }
  }

  private final Path file;

  RunLog(Path file) {
    this.file = file;
  }

  public Optional<Run> read() throws IOException {
    return Files.exists(file)
        ? Optional.of(VersionedFiles.read(file, VERSION, Run.class))
        : Optional.empty();
  }

  public void write(Run run) throws IOException {
    read(); // a newer format is left alone
    VersionedFiles.write(file, VERSION, run);
  }
}
