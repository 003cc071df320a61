package org.tingwen.indexer.digest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Word;

class DigestFormatTest {
  private static final List<String> PIECES =
      List.of(
          "颱風", "银行", "长", "2008年", "F-16", "𠮷", "，", "。", "「", "」", " ", "\n", "😀", "一百二十万",
          "嗯");

  private final MandarinAnalyzer analyzer = new MandarinAnalyzer();

  @Property(tries = 150, seed = "5")
  void aDigestIsReadAsItWasWritten(@ForAll long seed, @ForAll boolean heard) throws IOException {
    Story story = story(new Random(seed), heard);
    Digest digest = digestOf(story);

    Digest read =
        DigestFormat.read(DigestFormat.write(digest, story.text()), story.text(), any -> true);

    assertThat(read).usingRecursiveComparison().ignoringFields("analysis").isEqualTo(digest);
    for (Field field : Field.values()) {
      assertThat(read.analysis().written(field)).isEqualTo(digest.analysis().written(field));
      assertThat(read.analysis().occurrences(field))
          .isEqualTo(digest.analysis().occurrences(field));
    }
  }

  @Test
  void soundsThatAreNotWantedAreLeftOut() throws IOException {
    Story story = new Story("a", "颱風登陸");
    int wanted = DigestFormat.codeOf(Field.PAIR, "deng_lu");

    Analysis read =
        DigestFormat.read(
                DigestFormat.write(digestOf(story), story.text()),
                story.text(),
                code -> code == wanted)
            .analysis();

    assertThat(read.written(Field.WORD)).extracting(Occurrence::term).containsExactly("台风", "登陆");
    assertThat(read.written(Field.SYLLABLE)).isEmpty();
    assertThat(read.written(Field.PAIR))
        .containsExactly(new Occurrence("deng_lu", 2, 4, 0, 1, false));
  }

  private Digest digestOf(Story story) {
    Analysis analysis = analyzer.analyze(story.text(), story.words());
    return Digest.of(
        story, analysis, SoundedText.of(story.text(), analysis, story.words(), true, analyzer));
  }

  private static Story story(Random random, boolean heard) {
    List<Word> words = new ArrayList<>();
    for (int left = 1 + random.nextInt(30); left > 0; left--) {
      String text = PIECES.get(random.nextInt(PIECES.size()));
      List<Alternative> others = List.of(new Alternative(PIECES.get(random.nextInt(4)), 0.25));
      if (!heard || !text.isBlank()) {
        words.add(new Word(text, words.size(), words.size() + 1, 0.5, others));
      }
    }
    String text = words.stream().map(Word::text).collect(Collectors.joining());
    if (!heard || words.isEmpty()) {
      return new Story("a", text);
    }
    var clip =
        new Clip(Path.of("a.wav"), "sum", 0, words.size(), List.of(new Segment(words)), List.of());
    return new Story("a", null, null, null, clip.transcript().text(), clip);
  }
}
