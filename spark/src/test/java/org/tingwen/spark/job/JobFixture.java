package org.tingwen.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.indexer.archive.IndexReport;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.support.TestData;

/** An archive and an index for the job, which runs on one core in Spark's local mode. */
abstract class JobFixture {
  record Result(int exitCode, String out, String err) {
    /** In the order in which they were done. */
    List<String> recognized() {
      return out.lines().filter(line -> line.startsWith("[")).map(Result::afterCount).toList();
    }

    private static String afterCount(String line) {
      return line.substring(line.indexOf(' ') + 1);
    }
  }

  @TempDir Path folder;
  Path archive;
  Path index;

  @BeforeEach
  void layOut() throws IOException {
    archive = Files.createDirectory(folder.resolve("archive"));
    index = folder.resolve("index");
  }

  /** A few words of speech. */
  static Path clip(int number) {
    return TestData.ROOT.resolve("sample-corpus/spoken-queries/q0" + number + ".opus");
  }

  Path add(String name, int clip) throws IOException {
    Path file = archive.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.copy(clip(clip), file);
  }

  Result submit(String... options) {
    return submitFor(archive.toString(), index.toString(), options);
  }

  static Result submitFor(String archive, String index, String... options) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exitCode =
        RecognitionJob.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(
                Stream.concat(Stream.of(archive, "--index", index), Stream.of(options))
                    .toArray(String[]::new));
    return new Result(exitCode, out.toString(), err.toString());
  }

  /** Fails if the indexer so much as asks for a model. */
  IndexReport indexWithoutModel() throws IOException {
    IndexReport report =
        new Indexer(
                () -> {
                  throw new IOException("the job has left something to recognize");
                })
            .index(archive, index);
    assertThat(report.failures()).isEmpty();
    return report;
  }

  List<Path> storedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(index.resolve("transcripts"))) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }
}
