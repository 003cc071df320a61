package org.tingwen.recognizer.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.acoustic.FrameScores;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Aligner;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.language.Pronunciation;

class DecoderTest {
  private final ToyWorld world = new ToyWorld(3);
  private final Decoder decoder = world.decoder(world.tying, ToyWorld.UNPRUNED);

  @Test
  void aWordHasItsTimesAndItsHomophoneAsAnAlternative() {
    List<HeardWord> words = decoder.decode(ToyWorld.spelling(0, 0, 1, 2, 2, 0), false).words();

    HeardWord word = words.get(0);
    assertThat(words).hasSize(1);
    assertThat(List.of(word.start(), word.end())).containsExactly(2, 5);
    assertThat(List.of(word.text(), word.alternatives().get(0).text()))
        .containsExactlyInAnyOrder("八", "巴");
    assertThat(word.posterior() + word.alternatives().get(0).posterior())
        .isCloseTo(1, within(0.002));
    assertThat(word.uncalibratedConfidence()).isCloseTo((word.posterior() + 1) / 2, within(1e-6));
  }

  @Test
  void wordsThatBarelyBeatSilenceAreDropped() {
    float[][] scores = ToyWorld.spelling(IntStream.range(0, 40).map(t -> 1 + t / 20).toArray());
    Arrays.stream(scores).forEach(frame -> frame[StateTying.SILENCE] = 19.2f);
    var credulous = new SearchOptions(1, 0, 1000, 1000, 1000, 1000, 0, false, false);

    assertThat(world.decoder(world.tying, credulous).decode(scores, false).words()).isNotEmpty();
    assertThat(decoder.decode(scores, false).words()).isEmpty();
  }

  @Test
  void silenceAndNothingHaveNoWords() {
    assertThat(decoder.decode(ToyWorld.spelling(0, 0, 0), false).words()).isEmpty();
    assertThat(decoder.decode(ToyWorld.spelling(), false).words()).isEmpty();
  }

  @Test
  void verificationFallsWithTheLikelihoodRatioOfEachUnit() {
    // The INITIAL b is 2 behind m; the FINAL a is the best there is.
    float[][] scores = {{0, 1, 0, 0, 3}, {0, 0, 5, 0, 0}};
    var aligned = new AlignedSyllable(ToyWorld.BA, new int[] {0, 1, 2});

    assertThat(new Verifier(world.tying).score(List.of(aligned), scores))
        .isCloseTo((2 / (1 + Math.exp(0.5 * 2)) + 1) / 2, within(1e-6));
  }

  @Test
  void alignmentChoosesTheReadingAndThePausesThatWereSaid() {
    int[] said = {0, 4, 2, 2, 1, 1, 2, 0, 0, 1, 2};
    List<List<Pronunciation>> words =
        List.of(
            world.lexicon.pronunciations(4),
            world.lexicon.pronunciations(2),
            world.lexicon.pronunciations(2));

    Alignment alignment =
        Aligner.align(world.tying, words, said.length, FrameScores.of(ToyWorld.spelling(said)))
            .orElseThrow();

    assertThat(alignment.syllables())
        .extracting(AlignedSyllable::syllable)
        .containsExactly(ToyWorld.MA, ToyWorld.BA, ToyWorld.BA);
    assertThat(alignment.senones(world.tying)).isEqualTo(said);
    assertThat(Aligner.align(world.tying, words, 5, FrameScores.of(ToyWorld.spelling(said))))
        .isEmpty();
  }
}
