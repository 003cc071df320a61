package org.tingwen.recognizer.ctc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.recognizer.support.Scripted;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Word;

class WordDecoderTest {
  private static List<Word> words(String rows) throws IOException {
    var script = new Scripted(rows);
    int count = script.symbols().size();
    Posteriors posteriors = Posteriors.of(FloatBuffer.wrap(script.logProbabilities()), count);
    return new WordDecoder(posteriors, TokenList.parse(script.tokenList(), count), Bias.NONE)
        .words(Mandarin.standard(), 0.125);
  }

  private static List<String> texts(String rows) throws IOException {
    return words(rows).stream().map(Word::text).toList();
  }

  @Test
  void aWordLastsToTheNextButNotThroughAPause() throws IOException {
    assertThat(words("_ 中 中 国 _ 经 济 _ _ _ _ _ _ 谢 _ 谢"))
        .containsExactly(
            new Word("中国", 0.125, 0.625), new Word("经济", 0.625, 1.05), new Word("谢谢", 1.625, 2));
  }

  @Test
  void aDoubtfulWordHasItsRivalsWhichMayBeShorter() throws IOException {
    List<Word> words = words("中 国 _ 经 济:0.7/纪:0.2/_:0.1 _ 发 展");

    assertThat(words).extracting(Word::text).containsExactly("中国", "经济", "发展");
    assertThat(words.get(1).confidence()).isCloseTo(0.7, within(1e-6));
    assertThat(words.get(1).alternatives())
        .extracting(Alternative::text)
        .containsExactly("经纪", "经");
    assertThat(words.get(1).alternatives().get(0).posterior()).isCloseTo(0.2, within(0.002));
    assertThat(words.get(2)).isEqualTo(new Word("发展", 0.75, 1));
  }

  @Test
  void theSumOverPathsBeatsTheBestPath() throws IOException {
    assertThat(texts("_:0.6/好:0.4 _:0.6/好:0.4")).containsExactly("好");
  }

  @Test
  void tagsSpellNothingWhereverTheyCome() throws IOException {
    assertThat(texts("<|zh|> 中 <|Laughter|> 国 <unk> <|HAPPY|>")).containsExactly("中国");
    assertThat(texts("<|nospeech|> _ ▁ _")).isEmpty();
  }

  @Test
  void spacesAreKeptOnlyBetweenForeignWords() throws IOException {
    assertThat(texts("▁中 ▁国 ▁open ▁s ource ▁ 软件")).containsExactly("中国", "open ", "source", "软件");
  }

  @Test
  void anApostropheOrAHyphenDoesNotEndAWord() throws IOException {
    assertThat(texts("▁don ' t ▁e - mail 佢")).containsExactly("don't ", "e-mail", "佢");
  }

  @Test
  void aCharacterMayComeInSeveralTokens() throws IOException {
    assertThat(words("▁ƌŕş _ _ _ _ ▁Ǝ š Į")).extracting(Word::text).containsExactly("对", "绍");
    assertThat(words("▁ƌŕş _ _ _ _ ▁Ǝ š Į").get(1)).isEqualTo(new Word("绍", 0.625, 1));
    assertThat(texts("<0xE5> <0xAF> <0xB9> _ <0xB9> <0xE5> 了")).containsExactly("对", "了");
  }

  @Property(seed = "1", tries = 300)
  void anyOutputGivesWordsInOrderWithSoundPosteriors(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    List<String> pool = List.of("_ _ 中 国 中国 ▁ ▁a b 。 𠮷 ㍿ <unk> <0xE5> <0xAF> <0xB9>".split(" "));
    String rows =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(4), 0, pool.size())
                        .mapToObj(i -> pool.get(i) + ":" + (0.01 + random.nextDouble()))
                        .collect(Collectors.joining("/")))
            .limit(1 + random.nextInt(30))
            .collect(Collectors.joining(" "));

    double end = 0;
    for (Word word : words(rows)) {
      assertThat(word.text()).isNotBlank().doesNotContain("<", "\ufffd", "▁");
      assertThat(word.start()).isGreaterThanOrEqualTo(end).isLessThan(word.end());
      double rivals = word.alternatives().stream().mapToDouble(Alternative::posterior).sum();
      assertThat(word.confidence() + rivals).isBetween(1e-9, 1 + 1e-9);
      end = word.end();
    }
  }
}
