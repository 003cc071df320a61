package org.tingwen.trainer.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tingwen.mandarin.sounds.SyllableParts;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.features.GaussianFeatures;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.corpus.SpeechClip;

class GaussianTrainingTest {
  private final Random random = new Random(1);

  private float[] around(double centre) {
    float[] frame = new float[GaussianFeatures.DIMENSIONS];
    for (int d = 0; d < frame.length; d++) {
      frame[d] = (float) (random.nextGaussian() + centre);
    }
    return frame;
  }

  @ParameterizedTest
  @CsvSource({
    "zhi1,zh,retroflex",
    "si1,s,dental",
    "ju1,j,v",
    "yue1,y,ve",
    "lve4,l,ve",
    "you3,y,iu",
    "wei2,w,ui",
    "bo1,b,uo",
    "er2,'',er"
  })
  void syllablesSplitAsTheyAreSaid(String syllable, String initial, String fin) {
    SyllableParts parts = SyllableParts.of(Syllable.parse(syllable)).orElseThrow();

    assertThat(List.of(parts.initial(), parts.fin())).containsExactly(initial, fin);
  }

  @Test
  void aMixtureIsSizedToItsDataAndFindsItsModes() {
    List<float[]> frames =
        IntStream.range(0, 2000).mapToObj(i -> around(i % 2 == 0 ? -6 : 6)).toList();

    Mixture mixture = MixtureFit.fit(frames, 0.1);

    assertThat(mixture.size()).isEqualTo(2);
    assertThat(Math.abs(mixture.mean(0)[0] - mixture.mean(1)[0])).isCloseTo(12, within(0.3f));
    List<float[]> varied = IntStream.range(0, 2000).mapToObj(i -> around(3 * (i % 32))).toList();
    assertThat(MixtureFit.fit(varied, 0.6).size()).isGreaterThan(8);
    assertThat(MixtureFit.fit(varied.subList(0, 60), 0.6).size()).isEqualTo(1);
  }

  @Test
  void treesPartTonesAndUnlikeContextsAndCoverUnheardSyllables() {
    var trees = new ContextTrees(1, 1, GaussianFeatures.DIMENSIONS);
    int roots = trees.grow(0).senoneCount();
    Map.of("ba1", 0, "pa1", 0, "zha1", 5, "ba4", 0)
        .forEach(
            (name, mean) -> {
              float[][] frames =
                  Stream.generate(() -> around(mean)).limit(400).toArray(float[][]::new);
              trees.add(
                  frames,
                  new Alignment(
                      400,
                      List.of(new AlignedSyllable(Syllable.parse(name), new int[] {0, 1, 400})),
                      0));
            });

    StateTying tying = trees.grow(roots + 2);

    Function<String, Integer> fin = name -> tying.senones(Syllable.parse(name))[1];
    assertThat(fin.apply("ba1"))
        .isEqualTo(fin.apply("pa1"))
        .isNotIn(fin.apply("zha1"), fin.apply("ba4"));
    assertThat(fin.apply("zha4")).isEqualTo(fin.apply("ba4"));
  }

  @Test
  void ldaFindsTheDirectionThatPartsTheClassesNotTheOneThatVariesMost() {
    var lda = new Lda(3);
    for (int i = 0; i < 5000; i++) {
      lda.add(
          new float[] {
            (float) (20 * random.nextGaussian()),
            (float) (0.5 * random.nextGaussian() + i % 2),
            (float) random.nextGaussian()
          },
          i % 2);
    }

    float[][] projection = lda.projection(1);

    assertThat(Math.abs(projection[1][0])).isCloseTo(2, within(0.1f));
    assertThat(Math.abs(projection[0][0]) * 20 + Math.abs(projection[2][0])).isLessThan(0.1f);
  }

  @Test
  void triphoneTreesFindTheNeighboursThatChangeASound() {
    StateTying tying = new ContextTrees(1, 2, GaussianFeatures.DIMENSIONS).grow(0);
    var trees = new TriphoneTrees(tying, GaussianFeatures.DIMENSIONS);
    for (String next : List.of("ma1", "na4", "da1", "ga4")) {
      boolean nasal = next.matches("[mn].*");
      float[][] frames =
          IntStream.range(0, 205)
              .mapToObj(t -> around(nasal && t >= 2 && t < 202 ? 3 : 0))
              .toArray(float[][]::new);
      trees.add(frames, baBefore(next));
    }

    Triphones triphones = trees.grow(tying.senoneCount() + 1);

    Function<String, Integer> last = next -> triphones.senones(Phrase.of(baBefore(next)))[100];
    assertThat(last.apply("ma1"))
        .isEqualTo(last.apply("na4"))
        .isEqualTo(last.apply("mo3"))
        .isNotEqualTo(last.apply("da1"));
    assertThat(last.apply("da1")).isEqualTo(last.apply("ga4"));
  }

  private static Alignment baBefore(String next) {
    return new Alignment(
        205,
        List.of(
            new AlignedSyllable(Syllable.parse("ba1"), new int[] {0, 1, 2, 202}),
            new AlignedSyllable(Syllable.parse(next), new int[] {202, 203, 204, 205})),
        0);
  }

  @Test
  void senonesGetAllTheirFramesHoweverFewFitInMemory(@TempDir Path folder) throws IOException {
    Syllable ba = Syllable.parse("ba1");
    var tying = new StateTying(1, Map.of(ba, new int[] {1, 2}));
    var clip = new SpeechClip(folder, "one", null, "八");
    var alignment = new Alignment(6, List.of(new AlignedSyllable(ba, new int[] {1, 3, 6})), 0);
    var example =
        new AlignedExample(
            new Example(clip, folder.resolve("a"), 1, List.of(), 1, Set.of()), alignment);
    var corpus = new AlignedCorpus(List.of(List.of(example)), new FeatureStore(folder));
    corpus.rewrite(side -> List.<float[][]>of(new float[][] {{0}, {1}, {2}, {3}, {4}, {5}}));

    for (int framesInMemory : new int[] {1, 3, 100}) {
      assertThat(
              corpus.bySenone(
                  Triphones.none(tying),
                  frames -> frames.sample().stream().map(one -> (int) one[0]).toList(),
                  framesInMemory))
          .containsExactly(List.of(0), List.of(1, 2), List.of(3, 4, 5));
    }
  }
}
