package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownTextTest extends ArchiveFixture {
  private static final String CUES =
      "1\n00:00:01,000 --> 00:00:02,000\n抬风\n\n2\n00:00:03,000 --> 00:00:04,500\n来袭\n";

  @Test
  void subtitlesAreListedWithoutAnIndexAndDamagedOnesAreNamed() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      write(name + ".wav", name);
    }
    write("a.srt", CUES);
    write("b.srt", "no times");
    write("c.txt", "no times");
    assertThat(KnownText.list(archive, null, warnings::add))
        .containsExactly(
            entry(
                archive.resolve("a.wav"),
                List.of(new KnownText(1, 2, "抬风", false), new KnownText(3, 4.5, "来袭", false))),
            entry(archive.resolve("b.wav"), List.of()),
            entry(archive.resolve("c.wav"), List.of()));
    assertThat(warnings).singleElement().asString().startsWith("b.srt: it has no times");
  }

  @Test
  void aCorrectedStoryReplacesItsCuesWhereverTheRecordingIsNow(@TempDir Path elsewhere)
      throws IOException {
    write("a.wav", "unheard");
    write("a.srt", CUES);
    write("catalog.csv", "file,start,end\na,0,2.5\na,2.5,4.5\n");
    write("b.wav", "地震");
    run();
    correct("a#1", 0, stories().get("a#1").words().size(), "台风");
    for (String name : List.of("a.wav", "a.srt", "b.wav")) {
      Files.move(archive.resolve(name), elsewhere.resolve(name));
    }
    assertThat(KnownText.list(elsewhere, index, warnings::add))
        .containsExactly(
            entry(
                elsewhere.resolve("a.wav"),
                List.of(new KnownText(0, 2.5, "台风", true), new KnownText(3, 4.5, "来袭", false))),
            entry(elsewhere.resolve("b.wav"), List.of()));
  }
}
