package org.tingwen.spark.task;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;

/**
 * The driver's model, as an executor finds it.
 *
 * @param archive its name among Spark's files; null for the built-in model, which is in the jar
 */
public record ShippedModel(String identity, @Nullable String archive) implements Serializable {
  /** By identity. An executor's tasks share a model for as long as the executor lives. */
  private static final Map<String, Recognizer> LOADED = new HashMap<>();

  public static ShippedModel builtIn(String identity) {
    return new ShippedModel(identity, null);
  }

  /** Has Spark send a model's folder to each executor, from a copy that it reads in scratch. */
  public static ShippedModel ship(
      String identity, Path folder, Path scratch, JavaSparkContext spark) throws IOException {
    Path archive = Files.createTempFile(scratch, "model-", ".zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> entries = Files.list(folder)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Path part : entries.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(new ZipEntry(part.getFileName().toString()));
        Files.copy(part, zip);
      }
    }
    spark.sc().addArchive(archive.toUri().toString());
    return new ShippedModel(identity, archive.getFileName().toString());
  }

  Recognizer load() throws IOException {
    synchronized (LOADED) {
      Recognizer recognizer = LOADED.get(identity);
      if (recognizer == null) {
        recognizer = read();
        LOADED.put(identity, recognizer);
      }
      return recognizer;
    }
  }

  private Recognizer read() throws IOException {
    Recognizer recognizer;
    try {
      recognizer =
          archive == null
              ? Recognizers.builtIn()
              : Recognizers.load(Path.of(SparkFiles.get(archive)));
    } catch (OutOfMemoryError e) {
      // With the error for a cause, Spark would end the executor and try the next recording.
      throw new IOException("the model does not fit in an executor; raise --executor-memory");
    }
    if (!recognizer.identity().equals(identity)) {
      recognizer.close();
      throw new IOException("the model changed while it was being sent; run the job again");
    }
    return recognizer;
  }
}
