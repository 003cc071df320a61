package org.tingwen.spark.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.transcription.Job;
import org.tingwen.spark.source.FileReference;
import org.tingwen.spark.source.Parcel;
import org.tingwen.spark.source.Source;
import org.tingwen.spark.task.Outcome;
import org.tingwen.spark.task.Task;

class DispatcherTest extends JobFixture {
  /** Does as its recording's name says. In local mode no executor can die, so a crash throws. */
  private record Scripted(Parcel parcel) implements Task<String> {
    static final AtomicBoolean CROWDED = new AtomicBoolean(true);

    @Override
    public Outcome<String> run(Job job, Path scratch) throws IOException {
      String name = job.recording().file().name();
      if (name.equals("crashes")) {
        throw new IllegalStateException("SIGSEGV");
      }
      if (name.equals("finds the disk full")) {
        throw new IOException("no space left");
      }
      return name.equals("is crowded out") && CROWDED.getAndSet(false)
          ? Outcome.of(new OutOfMemoryError())
          : new Outcome.Done<>(name, List.of());
    }
  }

  @Test
  void whatCrashesIsTriedAgainAloneBeforeItIsBlamed() throws Exception {
    List<Outcome<String>> outcomes = dispatch(archive, "is crowded out", "crashes", "works");

    assertThat(outcomes)
        .hasSize(3)
        .startsWith(
            new Outcome.Done<>("works", List.of()),
            new Outcome.Done<>("is crowded out", List.of()));
    assertThat(outcomes.get(2)).isInstanceOf(Outcome.Crashed.class).asString().contains("SIGSEGV");
  }

  @Test
  void aFaultOfTheMachineEndsTheRun() {
    assertThatIOException()
        .isThrownBy(() -> dispatch(archive, "finds the disk full", "works"))
        .withMessage("no space left");
    assertThatIOException()
        .isThrownBy(() -> dispatch(folder.resolve("unmounted"), "works"))
        .withMessageContaining("mount the archive there on every machine");
  }

  private static List<Outcome<String>> dispatch(Path root, String... names) throws Exception {
    List<Outcome<String>> outcomes = new ArrayList<>();
    try (var spark = new JavaSparkContext(new SparkConf().setAppName("test"))) {
      Source source = Source.at(root.toString(), spark);
      URI address = root.resolve("absent").toUri();
      new Dispatcher(spark)
          .<String, String>run(
              List.of(names),
              name -> {
                var file = new FileReference(address, name, 0, Instant.EPOCH);
                return new Scripted(new Parcel(source, name, file, List.of(), "auto"));
              },
              (name, outcome) -> outcomes.add(outcome));
    }
    return outcomes;
  }
}
