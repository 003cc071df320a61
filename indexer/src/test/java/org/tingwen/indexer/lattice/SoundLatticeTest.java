package org.tingwen.indexer.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Word;

class SoundLatticeTest {
  @Test
  void theCodesThatIndexesHoldStayAsTheyAre() {
    assertThat(Stream.of("a", "lv", "zuo").map(SyllableCodes::of)).containsExactly(1, 189, 410);
  }

  @Test
  void alternativesAndValuesBranchOffTheWrittenText() {
    String text = "台风，28人";
    var doubted = new Word("台风", 0, 1, 0.5, List.of(new Alternative("太疯", 0.25)));
    var analyzer = new MandarinAnalyzer();

    SoundedText sounded =
        SoundedText.of(
            text, analyzer.analyze(text), List.of(new PlacedWord(doubted, 0, 2)), true, analyzer);
    SoundLattice lattice = new SoundLattice(BytesRef.deepCopyOf(sounded.lattice().bytes()));

    assertThat(IntStream.range(0, lattice.length()))
        .map(arc -> SyllableCodes.base(lattice.syllable(arc)) + lattice.tone(arc))
        .containsExactly("tai2", "feng1", "er4", "shi2", "ba1", "ren2");
    assertThat(IntStream.range(0, lattice.length()).filter(lattice::isAfterBreak))
        .containsExactly(2);
    assertThat(IntStream.range(0, lattice.length()).filter(lattice::hasConfidence))
        .containsExactly(0, 1);
    assertThat(IntStream.range(0, lattice.branchCount()))
        .map(
            b ->
                tuple(
                    lattice.firstNode(b),
                    lattice.lastNode(b),
                    lattice.character(lattice.firstArc(b)),
                    lattice.isAlternative(lattice.firstArc(b))))
        .containsExactly(tuple(0, 2, '太', true), tuple(2, 5, '2', false));
    assertThat(text.substring(sounded.written().get(2).start(), sounded.written().get(4).end()))
        .isEqualTo("28");
  }
}
