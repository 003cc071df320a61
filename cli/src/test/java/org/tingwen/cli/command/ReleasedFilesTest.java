package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.search.Ranked;
import org.tingwen.searcher.search.Ranker;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.Weights;

/**
 * The fixture holds an archive, its index and an adapted model, as release 0.1.0 wrote them. It is
 * never made again. To keep it small, the model was trained on four stories of the sample corpus,
 * with the network cut down to two blocks of width 96; so it knows those stories and little else.
 */
class ReleasedFilesTest {
  private static final Path FIXTURE =
      Path.of(System.getProperty("tingwen.root"), "cli/src/test/resources/release-0.1.0.zip");

  @TempDir Path folder;
  private Path archive;
  private Path index;
  private Path model;

  @BeforeEach
  void unpackTheFixture() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(FIXTURE)) {
      PathUtils.copyDirectory(zip.getPath("/"), folder);
    }
    archive = folder.resolve("archive");
    index = folder.resolve("index");
    model = folder.resolve("model");
  }

  @Test
  void theIndexOpensWithAllThatItHeld() throws IOException {
    JsonNode status =
        new ObjectMapper().readTree(Run.tingwen("status", "--index", index, "--json").out());
    assertThat(status.path("model").asText()).isEqualTo("newsroom");
    assertThat(
            Stream.of("stories", "userWords", "newWords", "transcripts", "corrected")
                .map(count -> status.path(count).asInt()))
        .containsExactly(3, 1, 2, 1, 2);
    try (Searcher searcher = Searcher.open(index)) {
      assertThat(searcher.weights(Ranker.BM25)).isEqualTo(new Weights(0.5, 0.25, 0.25));
      assertThat(searcher.story("landfall").orElseThrow())
          .extracting(Story::title, Story::date, Story::station)
          .containsExactly("颱風登陸", LocalDate.of(2002, 9, 13), "晨光電台");
      assertThat(searcher.search(SearchRequest.typed("花蓮")).hits().get(0).story().id())
          .isEqualTo("subtitled");
    }
    assertCorrected();
  }

  @Test
  void itsMentionsAreFoundBeforeTheNextRunAndItsTitlesAfterIt() throws IOException {
    SearchRequest title = SearchRequest.typed("「颱風登陸」");
    try (Searcher searcher = Searcher.open(index)) {
      assertThat(searcher.mentions(SearchRequest.typed("hualian OR 泉州")).mentions())
          .extracting(Mention::text)
          .containsExactly("泉州", "花蓮");
      assertThat(searcher.rank(title)).isEmpty();

      assertThat(Run.tingwen("index", archive, "--index", index).out()).contains("0 recognized");
      searcher.refresh();

      assertThat(searcher.mentions(SearchRequest.typed("hualian OR 泉州")).total()).isEqualTo(2);
      assertThat(searcher.rank(title)).extracting(Ranked::id).containsExactly("landfall");
    }
    assertCorrected();
  }

  @Test
  void itsTranscriptsAndCorrectionsRebuildItWithoutRecognition() throws IOException {
    IOUtils.rm(index.resolve("lucene"));
    assertThat(Run.tingwen("index", archive, "--index", index).out())
        .startsWith("3 stories")
        .contains("0 failed; 0 recognized", "1 reused");
    assertCorrected();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAdaptedModelHasItsNewWordsAndRecognizes(boolean gaussian) throws IOException {
    try (Recognizer recognizer =
        Recognizers.load(model, RecognizerOptions.defaults().withGaussian(gaussian))) {
      assertThat(recognizer.newWords())
          .containsExactlyInAnyOrder("单田芳 shan4 tian2 fang1", "福建沿海 fu2 jian4 yan2 hai3");
      assertThat(recognizer.transcribe(archive.resolve("landfall.opus")).text())
          .containsSubsequence("台风", "福建沿海", "暴雨", "渔船");
    }
  }

  private void assertCorrected() throws IOException {
    try (Searcher searcher = Searcher.open(index)) {
      assertThat(searcher.story("landfall").orElseThrow().text())
          .contains("福州和泉州出现暴雨")
          .doesNotContain("厦门", "今年");
      assertThat(searcher.story("subtitled").orElseThrow().text()).isEqualTo("颱風今天登陸花蓮");
    }
  }
}
