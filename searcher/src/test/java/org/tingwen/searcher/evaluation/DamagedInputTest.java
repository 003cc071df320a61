package org.tingwen.searcher.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.tingwen.searcher.search.Hit;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.TestIndex;

/** Jumbles of the pieces that queries and evaluation files are made of. */
class DamagedInputTest {
  private Path folder;

  @BeforeProperty
  void makeAFolder() throws IOException {
    folder = Files.createTempDirectory("tingwen");
  }

  @AfterProperty
  void removeIt() throws IOException {
    IOUtils.rm(folder);
  }

  @Provide
  Arbitrary<String> queries() {
    Arbitrary<String> piece =
        Arbitraries.of(
            "颱風", "行", "请", "我想", "哪一", "的新闻", "xian", "a", "lü", "3", "5%", ".", "万", "ㄅㄟˇ", "\"",
            "“", "(", "*", " AND ", " ", "'", "\n", "\0", "𠀀", "\ud800", "\u0301", "\u200b", "ﷺ",
            "😀");
    Arbitrary<Integer> times = Arbitraries.frequency(Tuple.of(40, 1), Tuple.of(1, 4_900));
    return Combinators.combine(piece, times)
        .as(String::repeat)
        .list()
        .ofMaxSize(6)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 200)
  void anyTypedQueryIsAnsweredOrBreaksAStatedLimit(@ForAll("queries") String query)
      throws IOException {
    Path index = folder.resolve("index");
    if (Files.notExists(index)) {
      Path stories =
          Files.writeString(
              folder.resolve("a.jsonl"),
              """
          {"id": "a", "contents": "颱風逼近西安，银行行长说 35% 的 AND 停課。", "title": "颱風"}
          {"id": "b", "contents": "请问北京绿地有三万𠀀😀"}
          """);
      TestIndex.indexer().index(stories, index);
    }
    if (query.isBlank() || query.codePointCount(0, query.length()) > SearchRequest.MAX_CHARACTERS) {
      assertThatThrownBy(() -> SearchRequest.typed(query)).hasMessageMatching(".*(empty|10,000).*");
      return;
    }
    try (Searcher searcher = Searcher.open(index)) {
      for (Hit hit : searcher.search(SearchRequest.typed(query)).hits()) {
        assertThat(hit.score()).isBetween(0.0, Double.MAX_VALUE);
        assertThat(hit.passage().highlights())
            .allMatch(
                mark -> mark.start() < mark.end() && mark.end() <= hit.passage().text().length());
      }
    }
  }

  @Provide
  Arbitrary<String> tables() {
    Arbitrary<String> cell =
        Arbitraries.of(
            "q1",
            "q2",
            "Q0",
            "0",
            "1",
            "2",
            "-1",
            "0.5",
            "1e99",
            "NaN",
            "99999999999",
            "颱 風",
            "\"",
            "\"\"",
            "",
            "\0");
    Arbitrary<String> line =
        Combinators.combine(Arbitraries.of(" ", "\t"), cell.list().ofMinSize(1).ofMaxSize(7))
            .as((gap, cells) -> String.join(gap, cells));
    return line.list().ofMaxSize(3).map(lines -> String.join("\n", lines));
  }

  @Property(seed = "1")
  void qrelsGiveMeasuresFromZeroToOne(@ForAll("tables") String text) throws IOException {
    Run run = Run.read(Files.writeString(folder.resolve("run"), "q1 Q0 1 1 2 x\nq1 Q0 q2 2 1 x\n"));
    read(text, Judgments::read).ifPresent(judgments -> checkMeasures(run, judgments));
  }

  @Property(seed = "1")
  void runsGiveMeasuresFromZeroToOne(@ForAll("tables") String text) throws IOException {
    Judgments judgments = Judgments.read(Files.writeString(folder.resolve("qrels"), "q1 0 1 2\n"));
    read(text, Run::read).ifPresent(run -> checkMeasures(run, judgments));
  }

  @Property(seed = "1")
  void queriesGetIdsThatFitOneColumn(@ForAll("tables") String text) throws IOException {
    read(text, Queries::typed)
        .ifPresent(queries -> assertThat(queries.ids()).allMatch(id -> id.matches("\\S+")));
  }

  /** What a parser makes of a text; nothing if it refuses, which must name the file. */
  private <T> Optional<T> read(String text, IOFunction<Path, T> parser) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), text);
    try {
      return Optional.of(parser.apply(file));
    } catch (IOException refusal) {
      assertThat(refusal).hasMessageStartingWith(file.toString());
      return Optional.empty();
    }
  }

  private static void checkMeasures(Run run, Judgments judgments) {
    assertThat(new Evaluation(run, judgments, judgments.queries(), List.of(10)).means().values())
        .allMatch(mean -> mean >= 0 && mean <= 1);
  }
}
