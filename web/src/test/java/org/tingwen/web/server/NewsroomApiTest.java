package org.tingwen.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.web.server.Site.Answer;

/** Narrowing, browsing, exporting and correcting. */
class NewsroomApiTest {
  @AutoClose private static Site site;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    site = new Site(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "q=高铁&close=true, 25",
    "q=高铁&station=海风电台, 5",
    "q=高铁&from=2024-01-03&to=2024-01-05, 3",
    "q=高铁&sort=oldest, 25",
    "q=高山&to=2024-01-31, 25",
    "q=高山&to=2024-01-31&sort=newest, 25",
    "q=高山&close=true, 0",
    "q=高&close=true, 25",
    "q=gushi&close=true, 2",
    "q=zzz&sort=newest, 0"
  })
  void theTallyCountsWhatThePagesHold(String query, int expected) throws Exception {
    JsonNode json = site.get("api/search?top=99&tally=true&" + query).json();
    assertThat(json.path("hits")).hasSize(expected);
    assertThat(json.path("total").asInt()).isEqualTo(expected);
    assertThat(json.path("days").valueStream().mapToInt(JsonNode::asInt).sum()).isEqualTo(expected);
  }

  @Test
  void mentionsArePagedFilteredAndExportedWhole() throws Exception {
    JsonNode page = site.get("api/mentions?q=高鐵&top=2&sort=newest&station=海风电台").json();
    assertThat(page.path("total").asInt()).isEqualTo(5);
    assertThat(page.path("mentions")).hasSize(2);
    assertThat(page.findValuesAsText("kind")).containsOnly("exact");
    assertThat(site.get("api/mentions?q=高山").json().path("total").asInt()).isZero();

    assertThat(site.get("api/mentions.csv?q=gaotie&top=2").text().lines().skip(1))
        .hasSize(25)
        .allMatch(row -> row.contains("\"高铁\",\"sound\"") && row.contains("/?story=rail-"));
    assertThat(site.get("api/mentions.csv?q=台风").text()).contains("/?recording=");
  }

  @ParameterizedTest
  @ValueSource(strings = {"api/mentions", "api/mentions.csv"})
  void aBadRequestForMentionsNamesItsCause(String route) throws Exception {
    assertThat(site.get(route + "?q=高铁&threshold=2").json().path("error").asText())
        .contains("0 to 1");
    assertThat(site.get(route + "?q=" + "字".repeat(101)).json().path("error").asText())
        .contains("100");
  }

  @Test
  void theArchiveListsItsStationsAndNewestStories() throws Exception {
    JsonNode json = site.get("api/archive").json();
    assertThat(json.path("stations")).map(JsonNode::asText).containsExactly("晨光台", "海風電台");
    assertThat(json.findValuesAsText("id")).startsWith("short", "evening #1 & more", "rail-24");
  }

  @Test
  void aStoryMarksTheQueryInItsWholeText() throws Exception {
    JsonNode story = site.get("api/story?q=颱風&id=" + Site.EVENING).json();
    assertThat(story.at("/highlights/0/start").asInt())
        .isEqualTo(story.path("text").asText().indexOf("台风"));
  }

  @Test
  void aCellIsNeverAFormula() throws Exception {
    assertThat(site.get("api/search.csv?q=股市").text())
        .startsWith("\uFEFF\"rank\",\"id\"")
        .contains("\"1\",\"short\",\"'=1+1\",\"2024-09-01\"");
  }

  @Test
  void aStoryIsReadableInEitherScriptAndItsTextStays() throws Exception {
    JsonNode story = site.get("api/story?id=rail-1&script=hant").json();
    assertThat(story.path("text").asText()).isEqualTo("高铁通车");
    assertThat(story.path("readable").asText()).isEqualTo("高鐵通車。");
    assertThat(story.path("headline").asText()).isEqualTo("高鐵通車");
    assertThat(story.path("untitled").asBoolean()).isFalse();
    JsonNode words = site.get("api/story?script=hant&id=" + Site.EVENING).json().path("words");
    assertThat(words.findValuesAsText("readable")).contains("颱風");
    assertThat(words.findValuesAsText("text")).contains("台风");
    assertThat(site.get("api/transcript?id=rail-1&format=text&readable=true&script=hant").text())
        .isEqualTo("高鐵通車。\n");
    assertThat(site.get("api/story?id=rail-1&script=latin").error()).startsWith("400 script");
  }

  @Test
  void aHeadlineStandsForAProgrammesTitle(@TempDir Path folder) throws Exception {
    try (Site other = new Site(folder)) {
      Files.writeString(
          other.archive.resolve("catalog.csv"),
          """
          file,title,start,end
          evening #1 & more.wav,晚间新闻,,
          evening #1 & more.wav,,0,30
          evening #1 & more.wav,,30,60
          """);
      other.reindex();
      JsonNode story = other.get("api/story?id=" + Site.EVENING + "%232").json();
      assertThat(story.path("title").asText()).isEqualTo("晚间新闻");
      assertThat(story.path("untitled").asBoolean()).isTrue();
      assertThat(story.path("headline").asText()).contains("台风");
    }
  }

  @Test
  void aTranscriptDownloadsInEachForm() throws Exception {
    String route = "api/transcript?id=" + Site.EVENING + "&format=";
    Answer srt = site.get(route + "srt");
    assertThat(srt.text()).contains("00:00:40,000 --> ");
    assertThat(srt.header("Content-Disposition")).endsWith("''evening%20%231%20%26%20more.srt");
    assertThat(site.get(route + "vtt").text()).startsWith("WEBVTT").contains("00:00:40.000");
    assertThat(site.get("api/transcript?id=rail-1&format=text").text()).isEqualTo("高铁通车\n");
  }

  @Test
  void aCorrectionIsFoundAtOnceAndAfterIndexingAgain(@TempDir Path folder) throws Exception {
    try (Site own = new Site(folder)) {
      String edit = "{\"from\": 0, \"to\": 1, \"was\": \"股市\", \"text\": \"金价\"}";
      assertThat(correct(own, edit).json().path("text").asText()).isEqualTo("金价今天上涨");
      assertThat(own.get("api/search?q=金价").json().at("/hits/0/id").asText()).isEqualTo("short");
      assertThat(correct(own, edit).error()).startsWith("409");
      own.reindex();
      assertThat(own.get("api/story?id=short").json().path("text").asText()).startsWith("金价");
    }
  }

  @Test
  void aMalformedCorrectionIsRefused() throws Exception {
    for (String edit : new String[] {"", "{", "[]", "{\"from\": 0, \"to\": 1}"}) {
      assertThat(correct(site, edit).error()).startsWith("400 a correction is JSON");
    }
  }

  @Test
  void editsAreOffUnlessAllowed(@TempDir Path folder) throws Exception {
    try (Site own = new Site(folder, FakeRecognizer::new, new ServerOptions())) {
      assertThat(correct(own, "{}").error()).matches("403.*--allow-edits");
      assertThat(own.get("api/story?id=short").json().required("editable").asBoolean()).isFalse();
    }
  }

  private static Answer correct(Site site, String edit) throws Exception {
    return site.post("api/corrections?id=short", edit.getBytes(UTF_8));
  }
}
