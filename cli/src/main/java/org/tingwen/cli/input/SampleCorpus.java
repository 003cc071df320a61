package org.tingwen.cli.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The recordings that come with Tingwen, under the top folder that the launcher names. */
public record SampleCorpus(Path root) {
  public static SampleCorpus find() throws IOException {
    var corpus =
        new SampleCorpus(
            Path.of(System.getProperty("tingwen.root", "")).toAbsolutePath().normalize());
    if (!Files.isDirectory(corpus.archive())) {
      throw new IOException(
          "there is no " + corpus.archive() + "; run this with the tingwen launcher");
    }
    return corpus;
  }

  public Path archive() {
    return root.resolve("sample-corpus/archive");
  }

  /** What each recording says. */
  public References references() throws IOException {
    return new References(root.resolve("sample-corpus/stories.tsv"));
  }
}
