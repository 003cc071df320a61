package org.tingwen.indexer.analysis;

import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apiguardian.api.API;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.mandarin.text.Mandarin;

/**
 * The Lucene analyzer for Mandarin. A field named {@code syllable} or {@code pair} gets those
 * terms, and any other field gets words. {@link #analyze} gives all three for the price of one.
 */
public final class MandarinAnalyzer extends Analyzer {
  /** A longer word is cut to this many UTF-16 units. */
  static final int MAX_TERM_LENGTH = 255;

  private final Mandarin mandarin;

  /** An analyzer with the built-in dictionary alone. */
  public MandarinAnalyzer() {
    this(List.of());
  }

  /**
   * An analyzer that also keeps the user's words whole.
   *
   * @param userWords lines of a word, each with its pinyin if need be: {@code 单田芳 shan4 tian2
   *     fang1}
   * @throws IllegalArgumentException if a line's pinyin does not fit its word
   */
  public MandarinAnalyzer(List<String> userWords) {
    this(Mandarin.standard().withUserWords(userWords));
  }

  /** An analyzer that cuts and reads as this dictionary does. */
  public MandarinAnalyzer(Mandarin mandarin) {
    super(PER_FIELD_REUSE_STRATEGY);
    this.mandarin = mandarin;
  }

  /** The dictionary by which it cuts and reads. */
  @API(status = API.Status.INTERNAL)
  public Mandarin mandarin() {
    return mandarin;
  }

  public Analysis analyze(String text) {
    return analyze(text, List.of());
  }

  /** Analyzes recognized text, adding what the alternatives of its words would have given. */
  public Analysis analyze(String text, List<PlacedWord> words) {
    Map<Field, List<Occurrence>> written = TermCollector.collect(text, mandarin);
    return new Analysis(written, AlternativeTerms.collect(text, words, written, mandarin));
  }

  @Override
  protected TokenStreamComponents createComponents(String fieldName) {
    return new TokenStreamComponents(
        new MandarinTokenizer(
            TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY, Field.labelled(fieldName), mandarin));
  }
}
