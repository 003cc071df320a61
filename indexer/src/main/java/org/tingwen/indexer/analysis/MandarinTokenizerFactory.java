package org.tingwen.indexer.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.Mandarin;

/**
 * Makes the tokenizer of {@link MandarinAnalyzer} for those who assemble analyzers by name. It
 * normalizes script, width and case itself, so it needs no filters.
 *
 * <pre>{@code
 * CustomAnalyzer.builder(configFolder)
 *     .withTokenizer("mandarin", "terms", "pair", "userWords", "names.txt")
 *     .build();
 * }</pre>
 *
 * <p>{@code terms} is {@code word} (the default), {@code syllable} or {@code pair}. {@code
 * userWords} names a resource in UTF-8, of lines as {@link Mandarin#withUserWords} takes them.
 */
public final class MandarinTokenizerFactory extends TokenizerFactory
    implements ResourceLoaderAware {
  /** The name that Lucene finds it by. */
  public static final String NAME = "mandarin";

  private final Field field;
  private final @Nullable String userWords;
  private Mandarin mandarin = Mandarin.standard();

  public MandarinTokenizerFactory(Map<String, String> args) {
    super(args);
    List<String> labels = Arrays.stream(Field.values()).map(Field::label).toList();
    field = Field.labelled(get(args, "terms", labels, Field.WORD.label()));
    userWords = get(args, "userWords");
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("unknown parameters: " + args);
    }
  }

  /** Java's service loader demands it; Lucene never calls it. */
  public MandarinTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    if (userWords != null) {
      try (InputStream lines = loader.openResource(userWords)) {
        mandarin = Mandarin.standard().withUserWords(WordlistLoader.getLines(lines, UTF_8));
      }
    }
  }

  @Override
  public Tokenizer create(AttributeFactory attributes) {
    return new MandarinTokenizer(attributes, field, mandarin);
  }
}
