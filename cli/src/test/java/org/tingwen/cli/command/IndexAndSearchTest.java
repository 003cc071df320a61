package org.tingwen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four commands that work on text, run as a user runs them. */
class IndexAndSearchTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private Path index;

  @BeforeEach
  void indexTwoStories() throws IOException {
    index = folder.resolve("index");
    Files.createDirectory(folder.resolve("archive"));
    write(
        "archive/news.jsonl",
        """
        {"id": "storm", "contents": "颱風來襲，學校停課。", "title": "颱風", "date": "2002-09-13"}
        {"id": "bank", "contents": "中央银行宣布降息。"}
        """);
    Run run = Run.tingwen("index", folder.resolve("archive"), "--index", index);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("2 stories: 2 added");
  }

  @Test
  void searchAnswersInJsonOrForReading() throws IOException {
    JsonNode results =
        json(Run.tingwen("search", "--index", index, "--json", "--weights", "0,0,1", "停课"));
    JsonNode hit = results.path("hits").path(0);
    assertThat(results.path("query").asText()).isEqualTo("停课");
    assertThat(hit.fieldNames())
        .toIterable()
        .contains("id", "score", "scores", "start", "end", "snippet");
    assertThat(hit.path("score").asDouble())
        .isPositive()
        .isEqualTo(hit.at("/scores/pair").asDouble());
    assertThat(Run.tingwen("search", "--index", index, "台风", "tingke").out())
        .contains("storm  颱風  2002-09-13", "[颱風]來襲，學校{停課}。");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--top 1001 台风 | 1,000", "--ranker best 台风 | cosine, bm25",
            "--weights 1,2 台风 | three numbers",
        "--from 9/13 台风 | year first", "--like storm 台风 | give one of", "--json | give one of"
      })
  void wrongUsageExitsWithTwo(String arguments, String message) {
    Run run =
        Run.tingwen(
            Stream.concat(Stream.of("search", "--index", index), Stream.of(arguments.split(" ")))
                .toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void mentionsAnswersForReadingInJsonOrInCsv() throws IOException {
    assertThat(Run.tingwen("mentions", "--index", index, "停课", "OR", "降息").out())
        .contains(
            "storm  颱風  2002-09-13", "學校[停課]。", "Mentions: 2 (2 exact, 0 by sound). Stories: 2.");
    assertThat(
            json(Run.tingwen("mentions", "--index", index, "--json", "tingke"))
                .at("/mentions/0/kind")
                .asText())
        .isEqualTo("sound");
    assertThat(Run.tingwen("mentions", "--index", index, "--csv", "停课").out().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("2002-09-13", "停課", "?story=storm");
    assertThat(Run.tingwen("mentions", "--index", index, "停课", "-台风").err()).contains("No mention");

    Run refused = Run.tingwen("mentions", "--index", index, "--csv", "--threshold", "2", "停课");
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void aliasesAreKeptUntilOthersAreGiven() throws IOException {
    Path archive = folder.resolve("archive");
    write("aliases.txt", "央行，中央銀行\r\n");
    Run.tingwen("index", archive, "--index", index, "--aliases", folder.resolve("aliases.txt"));
    write("aliases.txt", "央行\n");

    Run bad =
        Run.tingwen("index", archive, "--index", index, "--aliases", folder.resolve("aliases.txt"));
    Run.tingwen("index", archive, "--index", index);

    assertThat(bad.err()).contains("line 1", "only one name");
    assertThat(Run.tingwen("mentions", "--index", index, "央行").out()).contains("[中央银行]");
  }

  @Test
  void aMissingIndexIsAFailureAndIsNotMade() {
    Run run = Run.tingwen("search", "--index", folder.resolve("none"), "台风");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("there is no index");
    assertThat(folder.resolve("none")).doesNotExist();
  }

  @Test
  void aBadLineIsNamedAndTheRestIndexed() throws IOException {
    write("archive/more.jsonl", "oops\n{\"id\": 7, \"contents\": \"地震\"}\n");
    Run run = Run.tingwen("index", folder.resolve("archive"), "--index", index);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("more.jsonl line 1: not a line of JSON");
    assertThat(run.out()).startsWith("3 stories: 1 added");
  }

  @Test
  void evalAgreesWithItsOwnExportedRun() throws Exception {
    Path queries = write("queries.tsv", "q1\tyinhang\nq2\txyz\nq3\t台风\n");
    Path qrels = write("qrels", "q1 0 bank 1\nq2 0 storm 1\n");
    Path exported = folder.resolve("run");
    Path plot = folder.resolve("plot.svg");
    Run run =
        Run.tingwen(
            "eval",
            "--index",
            index,
            "--queries",
            queries,
            "--qrels",
            qrels,
            "--json",
            "--run-out",
            exported,
            "--plot",
            plot);
    JsonNode report = json(run);
    assertThat(run.err()).contains("no judgments: q3");
    assertThat(
            Stream.of("word", "syllable", "fused")
                .map(c -> report.path(c).path("mAP@10").asDouble()))
        .containsExactly(0.0, 0.5, 0.5);
    assertThat(json(Run.tingwen("eval", "--run", exported, "--qrels", qrels, "--json")).path("run"))
        .isEqualTo(report.path("fused"));
    assertThat(Run.tingwen("eval", "--run", exported, "--qrels", qrels, "--per-query").out())
        .containsPattern("Query q1\\s+measure +run\\s+mAP@10 +1.0000");
    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plot.toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("fused", "Recall");
  }

  @Test
  void tunedWeightsAreSavedForLaterSearches() throws IOException {
    Path queries =
        write("queries.tsv", "1\tyinhang\n2\tjiangxi\n3\tzhongyang\n4\txuanbu\n5\tyinhang\n");
    Path qrels = write("qrels", "1 0 bank 1\n2 0 bank 1\n3 0 bank 1\n4 0 bank 1\n5 0 bank 1\n");
    JsonNode report =
        json(
            Run.tingwen(
                "eval",
                "--index",
                index,
                "--queries",
                queries,
                "--qrels",
                qrels,
                "--json",
                "--weights",
                "1,0,0",
                "--tune",
                "--save"));
    assertThat(report.at("/tuning/weights/word").asDouble()).isEqualTo(0.95);
    assertThat(json(Run.tingwen("search", "--index", index, "--json", "台风")).path("weights"))
        .isEqualTo(report.at("/tuning/weights"));
  }

  @Test
  void analyzeGivesALineForEachLine() {
    assertThat(Run.withInput("😀綠\n\n".getBytes(UTF_8), "analyze").out().lines())
        .containsExactly(
            """
            {"word":[{"term":"😀","start":0,"end":2},{"term":"绿","start":2,"end":3}],\
            "syllable":[{"term":"lv","start":2,"end":3,"tone":4}],"pair":[]}""",
            "{\"word\":[],\"syllable\":[],\"pair\":[]}");
  }

  private Path write(String name, String contents) throws IOException {
    return Files.writeString(folder.resolve(name), contents);
  }

  private static JsonNode json(Run run) throws IOException {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return JSON.readTree(run.out());
  }
}
