package org.tingwen.searcher.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tingwen.searcher.search.SearchRequest.typed;
import static org.tingwen.searcher.search.TestIndex.ids;
import static org.tingwen.searcher.search.TestIndex.story;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuerySyntaxTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          「台風登陸」       | phrase
          『台風登陸』       | phrase
          何時「台風登陸」    | phrase
          台風何時「登錄」    | apart phrase
          台風 「登錄」      |
          台風 -登陸艇      | phrase
          台風 －登陸艇     | phrase
          台風 -「今天 台風」 | apart
          台風-登陸艇       | apart phrase
          台風 -tai      | apart phrase
          -台風          | apart phrase
          台風 -5度        | apart phrase
          「新聞大解讀」      | titled
          市長 -新聞大解讀   |
          """)
  void quotesRequireAndAMinusExcludes(String query, String expected) throws IOException {
    List<ObjectNode> stories =
        List.of(
            story("phrase", "今天台風登陸。"),
            story("apart", "登陸艇躲避台風。"),
            story("titled", "市長談話。").put("title", "新聞大解讀 第三集"));
    try (Searcher searcher = new TestIndex(folder).stories(stories).open()) {
      assertThat(ids(searcher, typed(query).withCloseMatchesOnly(true)))
          .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" "));
    }
  }
}
