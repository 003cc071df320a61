package org.tingwen.recognizer.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The parts of a model, in a folder or inside the jar. */
public final class ModelFolder {
  public static final String LEXICON = "lexicon.bin";
  public static final String BIGRAM = "bigram.bin";
  public static final String TRIGRAM = "trigram.bin";
  public static final String PARTITIONER = "partitioner.bin";
  public static final String GAUSSIAN = "gaussian.bin";
  public static final String NEURAL = "neural.onnx";

  private static final String RESOURCES = "/org/tingwen/recognizer/model/";

  /** Makes a part from the bytes of its file. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(byte[] bytes) throws IOException;
  }

  private final @Nullable Path folder;
  private final CRC32 checksum = new CRC32();
  private long bytesRead;

  private ModelFolder(@Nullable Path folder) {
    this.folder = folder;
  }

  public static ModelFolder builtIn() {
    return new ModelFolder(null);
  }

  public static ModelFolder at(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + ": no such model folder");
    }
    return new ModelFolder(folder);
  }

  public boolean has(String part) {
    return folder == null
        ? ModelFolder.class.getResource(RESOURCES + part) != null
        : Files.isRegularFile(folder.resolve(part));
  }

  /** Reads a part. An error names its file. */
  public <T> T read(String part, Parser<T> parser) throws IOException {
    String name = folder == null ? "built-in " + part : folder.resolve(part).toString();
    if (!has(part)) {
      throw new IOException(name + ": this part of the model is missing");
    }
    try (InputStream in =
        folder == null
            ? ModelFolder.class.getResourceAsStream(RESOURCES + part)
            : Files.newInputStream(folder.resolve(part))) {
      byte[] bytes = in.readAllBytes();
      checksum.update(bytes);
      bytesRead += bytes.length;
      return parser.parse(bytes);
    } catch (IOException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  /** Tells apart the contents of the parts that have been read. */
  public String fingerprint() {
    return String.format("%08x%08x", checksum.getValue(), bytesRead);
  }
}
