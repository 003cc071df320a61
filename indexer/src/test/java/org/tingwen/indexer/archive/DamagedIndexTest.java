package org.tingwen.indexer.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.lucene.util.IOUtils;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.story.Story;

/** Whatever is done to a file of the index, it is read or else refused with its name. */
class DamagedIndexTest {
  private Path folder;
  private Path index;
  private String checksum;

  @BeforeProperty
  void makeAnIndex() throws IOException {
    folder = Files.createTempDirectory("tingwen");
    index = folder.resolve("index");
    Path recording = Files.writeString(folder.resolve("a.wav"), "抬风 来袭");
    new Indexer(() -> new ScriptedRecognizer("scripted", List.of("抬风"), script -> script))
        .withModelName("mine")
        .index(recording, index);
    Story story = ArchiveFixture.storiesIn(index).get("a");
    checksum = story.clip().checksum();
    new Corrections(index).replace(story, 0, 1, "台风");
    IndexFolder.open(index).saveWeights("cosine", "1,1,1");
  }

  @AfterProperty
  void removeIt() throws IOException {
    IOUtils.rm(folder);
  }

  record Damaged(Path file, byte[] contents) {}

  @Provide
  Arbitrary<Damaged> ownFiles() throws IOException {
    return Arbitraries.of(filesWhere(file -> file.toString().endsWith(".json")))
        .flatMap(
            file ->
                Damage.to(new String(bytesOf(file), UTF_8))
                    .map(text -> new Damaged(file, text.getBytes(UTF_8))));
  }

  @Property(seed = "1", tries = 300)
  void ourOwnFiles(@ForAll("ownFiles") Damaged damaged) throws IOException {
    failureWith(damaged)
        .ifPresent(refusal -> assertThat(refusal).hasMessageContaining(damaged.file.toString()));
  }

  @Property(seed = "1", tries = 10)
  void lucenesFilesCutShort(@ForAll Random random) throws IOException {
    for (Path file :
        filesWhere(one -> one.getParent().endsWith("lucene") && !one.endsWith("write.lock"))) {
      byte[] cut = Arrays.copyOf(bytesOf(file), random.nextInt(bytesOf(file).length));
      assertThat(failureWith(new Damaged(file, cut)).orElseThrow())
          .as("%s", file)
          .hasMessageContaining("the index is damaged");
    }
  }

  private Optional<IOException> failureWith(Damaged damaged) throws IOException {
    byte[] whole = bytesOf(damaged.file);
    Files.write(damaged.file, damaged.contents);
    try {
      IndexStatus.of(index);
      IndexFolder opened = IndexFolder.open(index);
      opened.saveWeights("bm25", "1,1,1");
      opened.transcripts().find(checksum);
      assertThat(opened.newWords().read()).doesNotContainNull();
      assertThat(opened.corrections().find(checksum).corrections())
          .allMatch(one -> one.end() >= one.start());
      return Optional.empty();
    } catch (IOException refusal) {
      return Optional.of(refusal);
    } finally {
      Files.write(damaged.file, whole);
    }
  }

  private List<Path> filesWhere(Predicate<Path> wanted) throws IOException {
    try (Stream<Path> files = Files.walk(index)) {
      return files.filter(Files::isRegularFile).filter(wanted).sorted().toList();
    }
  }

  private static byte[] bytesOf(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
