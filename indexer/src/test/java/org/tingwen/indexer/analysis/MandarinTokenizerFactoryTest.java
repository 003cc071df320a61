package org.tingwen.indexer.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MandarinTokenizerFactoryTest {
  @ParameterizedTest
  @CsvSource({"word, 银行 降息", "syllable, yin hang jiang xi", "pair, yin_hang hang_jiang jiang_xi"})
  void customAnalyzerFindsEachKindOfTermByName(String kind, String expected) throws IOException {
    Analyzer analyzer = CustomAnalyzer.builder().withTokenizer("mandarin", "terms", kind).build();
    assertThat(termsOf(analyzer, "銀行降息")).isEqualTo(expected);
  }

  @Test
  void itTakesUserWordsAndLucenesOwnFilters(@TempDir Path config) throws IOException {
    Files.writeString(config.resolve("names.txt"), "# presenters\n單霽翔 shan4 ji4 xiang2\n");
    Analyzer analyzer =
        CustomAnalyzer.builder(config)
            .withTokenizer("mandarin", "userWords", "names.txt")
            .addTokenFilter("length", "min", "2", "max", "9")
            .build();
    assertThat(termsOf(analyzer, "单霁翔的讲话")).isEqualTo("单霁翔 讲话");
  }

  @Test
  void badParametersAreNamed() {
    assertThatThrownBy(() -> CustomAnalyzer.builder().withTokenizer("mandarin", "terms", "tone"))
        .hasMessageContaining("[word, syllable, pair]");
    assertThatThrownBy(() -> CustomAnalyzer.builder().withTokenizer("mandarin", "colour", "red"))
        .hasMessageContaining("colour");
  }

  private static String termsOf(Analyzer analyzer, String text) throws IOException {
    StringJoiner terms = new StringJoiner(" ");
    try (analyzer;
        TokenStream tokens = analyzer.tokenStream("any", text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        terms.add(term.toString());
      }
      tokens.end();
    }
    return terms.toString();
  }
}
