package org.tingwen.trainer.corpus;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.TextFiles;
import org.tukaani.xz.XZInputStream;

/**
 * A file of text, which may be under xz. Each line is a document: a JSON object with {@code
 * contents} if the name has {@code .jsonl}, and plain text otherwise.
 */
public record TextSource(Path file) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The file itself, or the files of a folder in order of name. */
  public static List<TextSource> under(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(new TextSource(path));
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(file -> file.getFileName().toString().matches("[^.].*\\.(jsonl|txt)(\\.xz)?"))
          .sorted()
          .map(TextSource::new)
          .toList();
    }
  }

  /** The file's name without extensions. */
  public String name() {
    return file.getFileName().toString().replaceFirst("\\..*", "");
  }

  public void forEachDocument(Consumer<String> action) throws IOException {
    boolean json = file.getFileName().toString().contains(".jsonl");
    try (BufferedReader lines = open()) {
      int number = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        if (!line.isBlank()) {
          action.accept(json ? contents(line, number) : line);
        }
      }
    }
  }

  private BufferedReader open() throws IOException {
    if (!file.toString().endsWith(".xz")) {
      return new BufferedReader(new StringReader(TextFiles.read(file)));
    }
    InputStream compressed = new BufferedInputStream(Files.newInputStream(file));
    try {
      return new BufferedReader(
          new InputStreamReader(new XZInputStream(compressed), StandardCharsets.UTF_8));
    } catch (IOException e) {
      compressed.close();
      throw new IOException(file + ": not an xz file", e);
    }
  }

  private String contents(String line, int number) throws IOException {
    String place = file + ", line " + number;
    try {
      JsonNode contents = JSON.readTree(line).path("contents");
      if (!contents.isTextual()) {
        throw new IOException(place + ": no \"contents\" text");
      }
      return contents.asText();
    } catch (JsonProcessingException e) {
      throw new IOException(place + ": not JSON: " + e.getOriginalMessage(), e);
    }
  }
}
