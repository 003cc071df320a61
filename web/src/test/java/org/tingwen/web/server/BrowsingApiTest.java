package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.http.WorkQueue;
import org.tingwen.web.media.Films;
import org.tingwen.web.server.Site.Answer;

/** Stories with no query, whole recordings, and their pictures. */
class BrowsingApiTest {
  @AutoClose private static Site site;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    site = Station.serve(folder);
  }

  @Test
  void storiesComeInBroadcastOrderAndUndatedOnesLast() throws Exception {
    assertThat(ids(site, "top=99"))
        .containsExactly(
            "2024/evening#1",
            "2024/evening#2",
            "2024/evening#3",
            "2024/evening#4",
            "2024/evening#5",
            "2024/evening#6",
            "2024/evening#7",
            "show",
            "2024/evening#8",
            "2024/evening#9",
            "2024/evening#10",
            "2024/evening#11",
            "2024/evening#12",
            "capture",
            "wire");
    assertThat(ids(site, "grouped=true&offset=11&top=2"))
        .containsExactly("2024/evening#12", "show");
    assertThat(site.get("api/stories?offset=999999999").json().toString())
        .isEqualTo("{\"total\":15,\"stories\":[]}");
  }

  @Test
  void withoutTimesTheyStandAsInTheirRecordingOrFile(@TempDir Path folder) throws Exception {
    try (Site own = Station.serve(folder)) {
      Path catalog = own.archive.resolve("catalog.csv");
      Files.writeString(catalog, Files.readString(catalog).replace("19:00", ""));
      Files.writeString(own.archive.resolve("wire.jsonl"), lines("z", "m", "a"));
      own.reindex();
      assertThat(ids(own, "station=海风电台&offset=8&top=2"))
          .containsExactly("2024/evening#9", "2024/evening#10");
      assertThat(own.get("api/archive").json().findValuesAsText("id"))
          .containsSequence("2024/evening#1", "2024/evening#2");
      assertThat(own.get("api/search?q=新闻&sort=oldest&station=海风电台").json().findValuesAsText("id"))
          .containsSubsequence("2024/evening#2", "2024/evening#10");
      assertThat(ids(own, "undated=true")).containsExactly("z", "m", "a");

      Files.writeString(own.archive.resolve("wire.jsonl"), lines("a", "new", "z", "m"));
      own.reindex();
      assertThat(ids(own, "undated=true")).containsExactly("a", "new", "z", "m");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "from=2024-07-26, 1",
    "to=2024-07-25, 13",
    "station=海风电台, 12",
    "programme=科技週刊, 2",
    "programme=科技周刊&to=2024-07-31, 1",
    "undated=true, 1",
    "station=none, 0"
  })
  void filtersNarrowThem(String filters, int total) throws Exception {
    assertThat(site.get("api/stories?" + filters).json().path("total").asInt()).isEqualTo(total);
  }

  @Test
  void eachCountOfTheCalendarHeedsTheOtherFilters() throws Exception {
    JsonNode json = site.get("api/calendar?station=晨光台&to=2024-07-31").json();
    assertThat(json.path("days").toString()).isEqualTo("{\"2024-07-25\":1,\"2024-08-01\":1}");
    assertThat(json.path("stations").findValuesAsText("name")).containsExactly("海風電台", "晨光台");
    assertThat(json.path("programmes").toString()).isEqualTo("[{\"name\":\"科技周刊\",\"stories\":1}]");
  }

  @Test
  void aProgrammeIsOutlinedByItsRecordingOrByAnyOfItsStories() throws Exception {
    JsonNode evening = site.get("api/programme?recording=" + Station.EVENING).json();
    assertThat(evening.path("title").asText()).isEqualTo("晚间新闻");
    assertThat(evening.path("stories").findValuesAsText("start"))
        .hasSize(12)
        .startsWith("0.0", "10.0");
    assertThat(evening.path("video").asBoolean()).isFalse();
    assertThat(site.get("api/programme?id=2024/evening%2310").json()).isEqualTo(evening);
    assertThat(site.get("api/programme?id=show").json().path("videoType").asText())
        .startsWith("video/mp4");
    assertThat(site.get("api/programme?id=capture").json().path("videoType").isNull()).isTrue();
  }

  @Test
  void aWholeRecordingPlaysAndItsPicturesAreOfTheirTime() throws Exception {
    assertThat(site.get("api/audio.wav?recording=" + Station.EVENING).response().body())
        .hasSize(44 + 120 * 32_000);
    assertThat(
            Films.secondOf(site.get("api/still.jpg?recording=capture.ts&t=25").response().body()))
        .isCloseTo(25, within(0.5));
    assertThat(site.get("api/still.jpg?recording=" + Station.EVENING).status()).isEqualTo(204);
    Answer clip = site.get("api/clip?id=show&start=2&end=4&video=true");
    assertThat(clip.header("Content-Disposition")).endsWith("''show%202.0-4.0.mp4");
    assertThat(clip.header("Content-Type")).isEqualTo("video/mp4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stories?top=1001 | 400 top must be",
        "stories?from=2024-08-01&to=2024-07-01 | 400 the dates run backwards",
        "calendar?undated=true&from=2024-07-01 | 400 undated does not go",
        "programme?id=wire | 404 story wire has no recording",
        "programme?recording=wire.jsonl | 404 there is no recording",
        "audio?recording=wire.jsonl | 404 there is no recording",
        "audio?recording=catalog.csv | 404 there is no recording",
        "audio?recording=../index/index.json | 404 there is no recording",
        "still.jpg?id=show&t=999 | 400 t must not come after",
        "video.webm?recording=2024/evening.wav | 400 converted video is limited to 60 seconds",
        "clip?id=show&start=9&end=3 | 400 start must come before"
      })
  void whatCannotBeGivenIsRefusedWithItsCause(String route, String error) throws Exception {
    assertThat(site.get("api/" + route).error()).startsWith(error);
  }

  @Test
  void anExportOfAllHitsGoesPastAThousand(@TempDir Path folder) throws Exception {
    String[] many = IntStream.range(0, 1203).mapToObj(String::valueOf).toArray(String[]::new);
    try (Site own =
        new Site(
            folder,
            FakeRecognizer::new,
            new ServerOptions(),
            archive ->
                Files.writeString(
                    archive.resolve("a.jsonl"), lines(many) + Site.line("other", "", "股市")))) {
      List<String> rows =
          own.get("api/search.csv?q=高铁&close=true&all=true").text().lines().skip(1).toList();
      assertThat(rows).map(row -> row.split("\"", -1)[3]).containsExactlyInAnyOrder(many);
      assertThat(rows.get(1202)).startsWith("\"1203\"");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "story?id=show&q=火箭",
        "programme?id=show",
        "stories",
        "calendar",
        "archive",
        "mentions?q=火箭",
        "mentions.csv?q=火箭",
        "search.csv?q=火箭"
      })
  void aFullQueueTurnsCostlyRequestsAwayButNoTypedSearch(String route) throws Exception {
    WorkQueue queue = route.contains(".csv") ? site.queues.exports() : site.queues.searches();
    assertThat(statusesWhenFull(queue, route, "search?q=火箭")).containsExactly(503, 200);
    assertThat(site.get("api/" + route).status()).isEqualTo(200);
  }

  private static List<Integer> statusesWhenFull(WorkQueue queue, String... routes)
      throws IOException {
    try {
      return queue.withPlace(() -> statusesWhenFull(queue, routes));
    } catch (Refusal full) {
      return Stream.of(routes)
          .map(route -> assertDoesNotThrow(() -> site.get("api/" + route).status()))
          .toList();
    }
  }

  private static List<String> ids(Site from, String parameters) throws Exception {
    return from.get("api/stories?" + parameters).json().path("stories").findValuesAsText("id");
  }

  private static String lines(String... ids) {
    return Stream.of(ids).map(id -> Site.line(id, "", "高铁通车")).collect(Collectors.joining());
  }
}
