package org.tingwen.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.web.media.Wav;
import org.tingwen.web.operation.IndexFollower;
import org.tingwen.web.server.Site.Answer;

/** Holds the description to the server. */
class OpenApiTest {
  @AutoClose private static Site site;
  private static JsonNode description;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    site = new Site(folder);
    description = site.get("openapi.json").json();
  }

  @Test
  void everyRouteIsDescribedAndNoOther() {
    List<String> described = new ArrayList<>();
    for (var path : description.path("paths").properties()) {
      path.getValue().fieldNames().forEachRemaining(verb -> described.add(verb + path.getKey()));
    }
    assertThat(
            new Api(
                    site.searcher,
                    FakeRecognizer::new,
                    new ServerOptions(),
                    site.queues,
                    new IndexFollower(site.searcher))
                .routes())
        .map(route -> route.method().name().toLowerCase(Locale.ROOT) + route.path())
        .containsExactlyInAnyOrderElementsOf(described);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search?q=台风&tally=true",
        "search?q=黑客",
        "search?q=股市&sources=true",
        "mentions?q=台风&sources=true",
        "programme?id=short",
        "stories?top=99",
        "calendar",
        "indexing",
        "related?id=rail-1",
        "story?id=short&q=股市",
        "story?id=markup",
        "archive",
        "health",
        "waveform?id=short"
      })
  void anAnswerHasTheDescribedFields(String route) throws Exception {
    assertDescribed("get", route, site.get("api/" + route));
  }

  @Test
  void soDoTheAnswersToPosts() throws Exception {
    assertDescribed("post", "search", site.post("api/search", Wav.of(1, 0)));
    byte[] edit = "{\"from\": 1, \"to\": 2, \"was\": \"今天\", \"text\": \"昨天\"}".getBytes(UTF_8);
    assertDescribed("post", "corrections", site.post("api/corrections?id=short", edit));
    assertDescribed("post", "title", site.post("api/title?id=short", "{\"title\": \"收盘\"}"));
    String mending =
        "{\"text\": \"上扬\", \"mentions\": [{\"id\": \"short\", \"start\": 0, \"text\": \"上涨\"}]}";
    assertDescribed("post", "mend", site.post("api/mend", mending));
  }

  @Test
  void everyDescribedOptionOfASearchIsRead() throws Exception {
    for (JsonNode reference : description.at("/paths/~1api~1search/get/parameters")) {
      String name = resolve(reference).path("name").asText();
      if (!name.equals("q")) {
        Answer answer = site.get("api/search?q=高铁&" + name + "=nonsense");
        assertThat(answer.json().path("hits")).as(name).isEmpty();
      }
    }
  }

  private static void assertDescribed(String verb, String route, Answer answer) throws Exception {
    String path = "/paths/~1api~1" + route.replaceFirst("\\?.*", "") + "/" + verb;
    JsonNode schema = description.at(path + "/responses/200/content/application~1json/schema");
    assertFits(answer.json(), schema, route);
  }

  private static void assertFits(JsonNode value, JsonNode reference, String where) {
    JsonNode schema = resolve(reference);
    if (schema.has("enum")) {
      assertThat(schema.path("enum")).as(where).contains(value);
      return;
    }
    String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
    assertThat(schema.path("type").toString())
        .as(where)
        .containsAnyOf(type, value.isInt() ? "integer" : type);
    schema.path("required").forEach(name -> value.required(name.asText()));
    for (Map.Entry<String, JsonNode> field : value.properties()) {
      JsonNode named = schema.path("properties").path(field.getKey());
      JsonNode expected = named.isMissingNode() ? schema.path("additionalProperties") : named;
      assertFits(field.getValue(), expected, where + " " + field.getKey());
    }
    if (value.isArray()) {
      value.forEach(item -> assertFits(item, schema.path("items"), where));
    }
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? description.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }
}
