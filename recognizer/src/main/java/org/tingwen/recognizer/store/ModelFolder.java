package org.tingwen.recognizer.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** The parts of a model, in a folder or inside the jar. */
public final class ModelFolder {
  public static final String LEXICON = "lexicon.bin";
  public static final String BIGRAM = "bigram.bin";
  public static final String TRIGRAM = "trigram.bin";
  public static final String FOUR_GRAMS = "fourgram.bin";
  public static final String CLASSES = "classes.bin";
  public static final String CHARACTERS = "characters.onnx";
  public static final String CONFIDENCE = "confidence.bin";
  public static final String PARTITIONER = "partitioner.bin";
  public static final String GAUSSIAN = "gaussian.bin";
  public static final String GAUSSIAN_CONFIDENCE = "gaussian-confidence.bin";
  public static final String IDENTIFIER = "identifier.onnx";
  public static final String NEURAL = "neural.onnx";

  /** Beside an adapted pretrained model: the trigram as it was before adaptation. */
  public static final String BACKGROUND = "background.bin";

  /** The parts that are made from text, and hold for one lexicon. */
  public static final List<String> LANGUAGE_PARTS =
      List.of(BIGRAM, TRIGRAM, FOUR_GRAMS, CLASSES, CHARACTERS, BACKGROUND, LEXICON);

  public static final List<String> ACOUSTIC_PARTS =
      List.of(PARTITIONER, GAUSSIAN, GAUSSIAN_CONFIDENCE, NEURAL, IDENTIFIER, CONFIDENCE);

  private static final String RESOURCES = "/org/tingwen/recognizer/model/";
  private static final String LFS_POINTER = "version https://git-lfs";

  /** Makes a part from the bytes of its file. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(byte[] bytes) throws IOException;
  }

  /** Makes a part from its file. */
  @FunctionalInterface
  public interface Opener<T> {
    T open(Path file) throws IOException;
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

  /** The parts whose names end so, in order. The built-in model cannot be listed. */
  public List<String> parts(String ending) throws IOException {
    try (Stream<Path> files = Files.list(Objects.requireNonNull(folder))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(part -> part.endsWith(ending) && !part.startsWith(".") && has(part))
          .sorted()
          .toList();
    }
  }

  /** Reads a part. An error names its file. */
  public <T> T read(String part, Parser<T> parser) throws IOException {
    try (InputStream in = stream(part)) {
      byte[] bytes = in.readAllBytes();
      checksum.update(bytes);
      bytesRead += bytes.length;
      return parser.parse(bytes);
    } catch (IOException e) {
      throw named(part, e);
    }
  }

  /** Makes these parts of another folder the same as here: one that is absent here is deleted. */
  public void copyTo(Path target, List<String> parts) throws IOException {
    for (String part : parts) {
      Path file = target.resolve(part);
      byte[] contents = readIfPresent(part, bytes -> bytes);
      if (contents == null) {
        Files.deleteIfExists(file);
      } else if (!Files.exists(file) || !Arrays.equals(contents, Files.readAllBytes(file))) {
        AtomicFiles.write(file, contents);
      }
    }
  }

  public <T> @Nullable T readIfPresent(String part, Parser<T> parser) throws IOException {
    return has(part) ? read(part, parser) : null;
  }

  /** As {@link #read}, for a part of a folder that need not fit in the heap. */
  public <T> T open(String part, Opener<T> opener) throws IOException {
    try (InputStream in = new CheckedInputStream(stream(part), checksum)) {
      byte[] head = in.readNBytes(LFS_POINTER.length());
      if (new String(head, StandardCharsets.US_ASCII).equals(LFS_POINTER)) {
        throw new IOException("a Git LFS pointer, not the file itself; run: git lfs pull");
      }
      bytesRead += head.length + in.transferTo(OutputStream.nullOutputStream());
      return opener.open(Objects.requireNonNull(folder).resolve(part));
    } catch (IOException e) {
      throw named(part, e);
    }
  }

  private InputStream stream(String part) throws IOException {
    if (!has(part)) {
      throw new IOException("this part of the model is missing");
    }
    return folder == null
        ? ModelFolder.class.getResourceAsStream(RESOURCES + part)
        : Files.newInputStream(folder.resolve(part));
  }

  private IOException named(String part, IOException e) {
    String name = folder == null ? "built-in " + part : folder.resolve(part).toString();
    boolean namesIt = String.valueOf(e.getMessage()).startsWith(name);
    return namesIt ? e : new IOException(name + ": " + e.getMessage(), e);
  }

  /** Tells apart the contents of the parts that have been read. */
  public String fingerprint() {
    return String.format("%08x%08x", checksum.getValue(), bytesRead);
  }

  @Override
  public String toString() {
    return folder == null ? "the built-in model" : folder.toString();
  }
}
