package org.tingwen.indexer.analysis;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Word;

/** The analyzer under Lucene's own harness, which runs on JUnit 4. */
@Seed("5EED")
public class MandarinAnalyzerTest extends BaseTokenStreamTestCase {
  private final Analyzer analyzer = new MandarinAnalyzer();

  @Override
  public void tearDown() throws Exception {
    analyzer.close();
    super.tearDown();
  }

  public void testWordsAreNormalizedAndKeepTheOriginalOffsets() throws IOException {
    assertTerms(
        "word",
        "ＣＣＴＶ-《新聞》😀𠮷",
        "cctv 新闻 😀 𠮷",
        new int[] {0, 6, 9, 11},
        new int[] {4, 8, 11, 13});
  }

  public void testPairsCrossWordsAndSpacesButNotPunctuation() throws IOException {
    assertTerms(
        "pair",
        "台湾 经济，火山",
        "tai_wan wan_jing jing_ji huo_shan",
        new int[] {0, 1, 3, 6},
        new int[] {2, 4, 5, 8});
  }

  public void testPolyphonesAreReadByTheirWords() throws IOException {
    assertTokenStreamContents(
        analyzer.tokenStream("syllable", "银行行长在重庆当会计"),
        "yin hang hang zhang zai chong qing dang kuai ji".split(" "));
  }

  public void testANumberIsItsValueAndSoundsAsItIsSaid() throws IOException {
    for (String text : List.of("50%", "百分之五十")) {
      assertTerms("word", text, "50%", new int[] {0}, new int[] {text.length()});
      assertTokenStreamContents(
          analyzer.tokenStream("syllable", text),
          "bai fen zhi wu shi".split(" "),
          new int[] {1, 1, 1, 1, 1});
    }
    assertTerms("word", "A380一起", "a380 一起", new int[] {0, 4}, new int[] {4, 6});
  }

  public void testADoubtfulReadingSharesItsPosition() throws IOException {
    List<Occurrence> syllables = new MandarinAnalyzer().analyze("长").written(Field.SYLLABLE);
    assertEquals(
        Set.of("chang", "zhang"), Set.of(syllables.get(0).term(), syllables.get(1).term()));
    assertTokenStreamContents(
        analyzer.tokenStream("syllable", "长"),
        syllables.stream().map(Occurrence::term).toArray(String[]::new),
        new int[] {1, 0});
  }

  public void testReuseLeavesNoTrace() throws IOException {
    for (String text : List.of("台湾", "火山", "台湾")) {
      assertTerms("word", text, text, new int[] {0}, new int[] {2});
    }
  }

  public void testAlternativesAddOnlyWhatTheTextLacks() {
    List<Alternative> others = List.of(new Alternative("抬头", 0.25), new Alternative("太晚", 0.5));
    Segment heard = new Segment(List.of(new Word("台湾", 0, 1, 0.5, others), new Word("经济", 1, 2)));
    Analysis analysis =
        new MandarinAnalyzer().analyze("台湾经济", PlacedWord.locate("台湾经济", List.of(heard)));
    assertEquals(
        Map.of("tai_wan", 1.0, "wan_jing", 1.0, "jing_ji", 1.0, "tai_tou", 0.5, "tou_jing", 0.5),
        analysis.counts(Field.PAIR));
    assertEquals(Double.valueOf(0.5), analysis.counts(Field.WORD).get("抬头"));
  }

  public void testRandomText() throws IOException {
    checkRandomData(random(), analyzer, 300, 60);
  }

  public void testRandomMixesOfNumbersAndWords() throws IOException {
    String[] pieces = "一 两 十 万 点 第 年 百分之 3 50 . % 长 行 起 a ㍿ ½ ， 个".split(" ");
    for (int i = 0; i < 500; i++) {
      StringBuilder text = new StringBuilder();
      random().ints(8, 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
      checkAnalysisConsistency(random(), analyzer, false, text.toString());
    }
  }

  private void assertTerms(String field, String text, String terms, int[] starts, int[] ends)
      throws IOException {
    int[] increments = new int[starts.length];
    Arrays.fill(increments, 1);
    assertTokenStreamContents(
        analyzer.tokenStream(field, text),
        terms.split(" "),
        starts,
        ends,
        increments,
        text.length());
  }
}
