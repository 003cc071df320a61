package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tingwen.indexer.archive.IndexStatus;
import org.tingwen.web.media.Wav;

/** Mending, undoing and renaming over HTTP. */
class EditingApiTest {
  private static final String THIRD = "2024/evening%233";
  private static final String MENDING =
      """
    {"text": "马斯克", "userWord": true, "mentions": [
      {"id": "2024/evening#3", "start": 21.5, "text": "马思克"},
      {"id": "2024/evening#9", "start": 81, "text": "马思克"}]}
    """;

  @AutoClose private static Site site;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    site = Station.serve(folder);
  }

  @Test
  void aMendingIsMarkedAndItsAnswerUndoesIt() throws Exception {
    JsonNode receipt = site.post("api/mend", MENDING).json();
    assertThat(receipt.path("corrections")).hasSize(2);
    assertThat(IndexStatus.of(site.index).userWords()).isOne();
    JsonNode story = site.get("api/story?id=" + THIRD).json();
    assertThat(story.at("/corrections/0/was").asText()).isEqualTo("马思克");
    assertThat(
            story.path("words").path(story.at("/corrections/0/from").asInt()).path("text").asText())
        .isEqualTo("马斯克");
    assertThat(site.post("api/mend", MENDING).json().toString())
        .isEqualTo("{\"corrections\":[],\"userWord\":null}");

    assertThat(site.post("api/undo", receipt.toString()).status()).isEqualTo(204);
    assertThat(site.get("api/story?id=" + THIRD).json().path("text").asText()).contains("马思克");
    assertThat(IndexStatus.of(site.index).userWords()).isZero();
    assertThat(site.post("api/undo", receipt.toString()).error()).startsWith("409");
  }

  @Test
  void aNewTitleIsFoundAndTheOtherStoriesKeepTheirHeadlines() throws Exception {
    assertThat(
            site.post("api/title?id=2024/evening%232", "{\"title\": \"夜读\"}")
                .json()
                .path("renamed")
                .asBoolean())
        .isTrue();
    assertThat(site.get("api/search?q=夜读").json().at("/hits/0/title").asText()).isEqualTo("夜读");
    assertThat(site.get("api/story?id=2024/evening%231").json().path("untitled").asBoolean())
        .isTrue();
    assertThat(site.get("api/stories?programme=晚间新闻").json().path("total").asInt()).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mend | {} | 400 a mending is JSON",
        "mend | {\"text\": \" \", \"mentions\": []} | 400 the name is empty",
        "mend | {\"text\": \"x y\", \"userWord\": true, \"mentions\": []} | 400 a user word",
        "mend | {\"text\": \"x\", \"mentions\": [{\"id\": \"wire\"}]} | 400 story wire has no audio",
        "mend | {\"text\": \"x\", \"mentions\": [{\"id\": \"show\"}]} | 400 a mending is JSON",
        "undo | {\"corrections\": [{\"id\": \"none\", \"key\": \"k\"}]} | 404 there is no story",
        "title?id=show | [] | 400 a title is JSON",
        "title?id=wire | {\"title\": \"x\"} | 400 story wire has no audio",
        "speaker?id=show | {\"speaker\": \"S7\", \"name\": \"x\"} | 409 the recording has no speaker S7"
      })
  void aBadEditIsRefusedWithItsCause(String route, String body, String error) throws Exception {
    assertThat(site.post("api/" + route, body).error()).startsWith(error);
  }

  @Test
  void nothingIsChangedOrTakenInUnlessThatIsAllowed(@TempDir Path folder) throws Exception {
    try (Site closed = new Site(folder, FakeRecognizer::new, new ServerOptions())) {
      for (String route : List.of("mend", "undo", "title?id=short", "speaker?id=short")) {
        assertThat(closed.post("api/" + route, "{}").error()).matches("403.*--allow-edits");
      }
      assertThat(closed.post("api/uploads?name=a.wav", Wav.of(1, 0)).error())
          .matches("403.*--allow-uploads");
    }
  }
}
